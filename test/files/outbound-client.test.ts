import { text } from 'node:stream/consumers';
import { OutboundClient } from '../../src/platform/outbound/outbound-client.js';
import { useSite } from '../support/loopback.js';

const site = useSite();
const allowing = (...hosts) => new OutboundClient({ OUTBOUND_ALLOW_HOSTS: hosts });
const message = { headers: { 'x-event': 'ping' }, body: 'Grüße', timeoutMs: 30_000 };

test('a POST carries its headers and body, and returns the start of any answer', async () => {
  site.routes['/hook'] = async (response, request) =>
    response.writeHead(500).write(`${request.headers['x-event']} ${await text(request)} ${'x'.repeat(9000)}`);

  const { status, body } = await allowing('127.0.0.1').post(`${site.url}/hook`, message);

  expect([status, body.slice(0, 12), Buffer.byteLength(body)]).toEqual([500, 'ping Grüße x', 4096]);
});

test('a POST follows no redirect', async () => {
  site.routes['/moved'] = (response) => response.writeHead(307, { location: '/elsewhere' }).end();

  expect((await allowing('127.0.0.1').post(`${site.url}/moved`, message)).status).toBe(307);
  expect(site.requests).not.toContain('/elsewhere');
});

test('a silent server times out', async () => {
  site.routes['/silent'] = () => {};

  const posting = allowing('127.0.0.1').post(`${site.url}/silent`, { ...message, timeoutMs: 100 });

  await expect(posting).rejects.toMatchObject({
    code: 'url_unreachable',
    detail: expect.stringContaining('timed out'),
  });
});

test('a name that resolves to loopback is called only if it is allowed', async () => {
  const url = `http://localhost:${site.port}/named`;

  await expect(allowing().check(url)).rejects.toMatchObject({ code: 'url_not_allowed' });
  await expect(allowing().post(url, message)).rejects.toMatchObject({ code: 'url_not_allowed' });
  expect(site.requests).not.toContain('/named');

  expect((await allowing('localhost').post(url, message)).status).toBe(404);
});
