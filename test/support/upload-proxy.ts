import http from 'node:http';
import { onLoopback } from './loopback.js';

/**
 * Stands between a browser and a shop, on another origin, and notes where each tus `PATCH` starts. After
 * `interrupt(bytes, how)`, the next one gets only that far. Then its connection is `cut`, or it `stalls`.
 */
export function useUploadProxy(shop) {
  let next;
  const proxy = {
    offsets: [],
    interrupt: (bytes, how) => new Promise((reached) => (next = { bytes, how, reached })),
  };

  function pass(request, response) {
    const { method, headers } = request;
    const onward = http.request(new URL(request.url, shop.url), { method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    onward.on('error', () => response.destroy());
    response.on('close', () => onward.destroy());
    if (method === 'PATCH') proxy.offsets.push(Number(headers['upload-offset']));
    if (method !== 'PATCH' || !next) return request.pipe(onward);

    const { bytes, how, reached } = next;
    next = undefined;
    let passed = 0;
    request.on('data', (chunk) => {
      if (passed >= bytes) return;
      const isLast = (passed += chunk.length) >= bytes;
      onward.write(chunk, () => {
        if (isLast && how === 'cut') response.destroy();
        if (isLast) reached();
      });
    });
  }

  beforeAll(async () => void Object.assign(proxy, await onLoopback(http.createServer(pass))));
  beforeEach(() => void (proxy.offsets = []));
  afterAll(() => proxy.stop());
  return proxy;
}
