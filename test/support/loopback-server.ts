import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

/** An HTTP server on 127.0.0.1 that can go away and come back at the same address. Subclasses `answer`. */
export class LoopbackServer {
  port = 0;

  async start() {
    if (this.server?.listening) return this;
    this.server = http.createServer(async (request, response) => {
      // A server that a test kills may leave a request half sent.
      const body = await text(request).catch(() => null);
      if (body !== null) await this.answer(request, body, response);
    });
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = this.server.address().port;
    this.url = `http://127.0.0.1:${this.port}`;
    return this;
  }

  async stop() {
    if (!this.server.listening) return;
    const closed = once(this.server.close(), 'close');
    this.server.closeAllConnections();
    await closed;
  }
}

/** A promise to wait at, with the way to `open` it. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}
