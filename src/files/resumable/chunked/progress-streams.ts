import { Injectable, Logger } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { PassThrough } from 'node:stream';
import { type Actor, Broadcast, HttpPlugins, isProblem } from '../../../platform/index.js';
import type { UploadSession } from '../sessions.queries.js';
import { newsTopic, problemOf, UploadSessions } from '../upload-sessions.js';

const HEARTBEAT_MS = 15_000;

/** Tells a listener of each chunk as a server-sent event, whichever instance has received it. */
@Injectable()
export class ProgressStreams {
  private readonly logger = new Logger(ProgressStreams.name);
  private readonly open = new Set<PassThrough>();

  constructor(
    private readonly sessions: UploadSessions,
    private readonly broadcast: Broadcast,
    plugins: HttpPlugins,
  ) {
    // A server that is stopping waits for requests in flight, and these would never finish.
    plugins.add((fastify) => {
      fastify.addHook('preClose', (done) => {
        for (const stream of this.open) stream.end();
        done();
      });
    });
  }

  async follow(id: string, actor: Actor, reply: FastifyReply): Promise<void> {
    const session = await this.sessions.own(id, 'chunk', actor);
    const stream = new PassThrough();
    const lookForEnd = (): void => void this.endIfOver(id, stream);
    const stopListening = this.broadcast.subscribe(newsTopic(id), (news) => {
      if (typeof news === 'number') send(stream, progressEvent(session, news));
      else lookForEnd();
    });
    // It keeps proxies from closing the stream, and finds an end whose news was lost.
    const heartbeat = setInterval(() => {
      send(stream, ': waiting');
      lookForEnd();
    }, HEARTBEAT_MS);
    this.open.add(stream);
    stream.once('close', () => {
      stopListening();
      clearInterval(heartbeat);
      this.open.delete(stream);
    });

    send(stream, ': listening');
    lookForEnd();
    reply
      .headers({
        'content-type': 'text/event-stream',
        'cache-control': 'no-store',
        'x-accel-buffering': 'no',
      })
      .send(stream);
  }

  private async endIfOver(id: string, stream: PassThrough): Promise<void> {
    try {
      const session = await this.sessions.get(id);
      if (session.error) throw problemOf(session.error);
      if (session.status !== 'complete') return;
      send(stream, progressEvent(session, session.lastPosition));
    } catch (err) {
      if (isProblem(err)) send(stream, `event: failed\ndata: ${JSON.stringify(err)}`);
      else this.logger.warn("An upload's progress could not be read", { err });
    }
    stream.end();
  }
}

function progressEvent({ id, totalChunks, status }: UploadSession, chunkIndex: number | null): string {
  return `data: ${JSON.stringify({ uploadId: id, chunkIndex, totalChunks, complete: status === 'complete' })}`;
}

function send(stream: PassThrough, event: string): void {
  if (stream.writable) stream.write(`${event}\n\n`);
}
