import sharp from 'sharp';
import { LoopbackServer } from './loopback-server.js';

/** Serves `/<colour>.png`. `/page.png` is a web page, and any other path is missing. */
export class PictureServer extends LoopbackServer {
  requests = [];
  /** Answers wait for it. */
  held = undefined;

  async answer({ url }, _body, response) {
    this.requests.push(url);
    await this.held;
    const [, background] = /^\/(red|green|blue)\.png/.exec(url) ?? [];
    if (url === '/page.png') return response.end('<!doctype html><html><body>Log in</body></html>');
    if (!background) return response.writeHead(404).end();
    response.end(
      await sharp({ create: { width: 60, height: 40, channels: 3, background } })
        .png()
        .toBuffer(),
    );
  }
}
