import http from 'node:http';
import { text } from 'node:stream/consumers';
import { onLoopback } from './loopback.js';

/** An HTTP server on 127.0.0.1 that can go away and come back at the same address. Subclasses `answer`. */
export class LoopbackServer {
  server = http.createServer(async (request, response) => {
    // A server that a test kills may leave a request half sent.
    const body = await text(request).catch(() => null);
    if (body !== null) await this.answer(request, body, response);
  });

  async start() {
    this.loopback ??= await onLoopback(this.server);
    if (!this.server.listening) await this.loopback.start();
    return Object.assign(this, { port: this.loopback.port, url: this.loopback.url });
  }

  stop() {
    return this.loopback.stop();
  }
}

/** A promise to wait at, with the way to `open` it. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}
