import { sha256 } from '../support/uploads.js';

/** Sends each `{as, path}`, and adds the answer: its JSON, or else the checksum of its bytes. */
export async function readingsOf(shop, tokens, requests) {
  const readings = [];
  for (const { as, path } of requests) {
    const { status, body, bytes } = await shop.as({ token: tokens[as] }).get(path);
    readings.push({ as, path, status, body: typeof body === 'object' ? body : sha256(bytes) });
  }
  return readings;
}
