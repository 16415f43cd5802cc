import { once } from 'node:events';
import { createServer } from 'node:http';

/** Starts a TCP or HTTP server on loopback. `stop()` also ends its connections, and `start()` takes the same port. */
export async function onLoopback(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => socket.destroy())));
  const running = {
    port: 0,
    async start() {
      await once(server.listen(running.port, '127.0.0.1'), 'listening');
      running.port = server.address().port;
      running.url = `http://127.0.0.1:${running.port}`;
      return running;
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await new Promise((closed) => server.close(closed));
    },
  };
  return running.start();
}

/** A web server for the tests of this file. They set `site.routes[path]`, and read `site.requests`. */
export function useSite() {
  const site = { routes: {}, requests: [] };
  beforeAll(async () => {
    const server = createServer((request, response) => {
      site.requests.push(request.url);
      const route = site.routes[request.url.replace(/\?.*/, '')];
      if (route) route(response, request);
      else response.writeHead(404).end();
    });
    Object.assign(site, await onLoopback(server));
  });
  afterAll(() => site.stop());
  return site;
}
