import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Binds a port for a moment, and throws if it can't be had. Port 0 finds a free one. */
export async function claimablePort(host: string, port: number): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(port, host);
  await once(probe, 'listening');
  const bound = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return bound;
}
