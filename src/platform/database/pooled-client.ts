import type { Socket } from 'node:net';
import pg from 'pg';

/** A connection of the pool. With `silenceMs`, it hangs up on a server that owes an answer and says nothing so long. */
export class PooledClient extends pg.Client {
  /** pg's own: false while a statement is under way. */
  declare readonly readyForQuery: boolean;

  constructor(config: pg.ClientConfig & { silenceMs?: number } = {}) {
    super(config);
    // A connection can break after the pool has stopped listening to it and before its new holder has begun. An
    // error that nobody hears ends the process. Nothing else need be done: the holder's first statement fails.
    this.on('error', () => undefined);
    const { silenceMs } = config;
    if (silenceMs) this.once('connect', () => this.hangUpAfter(silenceMs));
  }

  private hangUpAfter(silenceMs: number): void {
    const socket = this.connection.stream as Socket;
    socket.setTimeout(silenceMs).on('timeout', () => {
      if (!this.readyForQuery) socket.destroy();
    });
  }
}
