import { createDecipheriv, createHmac, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { isUuid } from '../../platform/index.js';

const Payload = z.object({ iv: z.string(), value: z.string(), mac: z.string().regex(/^[\da-f]{64}$/i) });

/** The UUID in what Laravel's `encrypt` or `encryptString` made of one under this key, or else null. */
export function decryptLaravelId(identifier: string, key: Buffer): string | null {
  // Base64 of an opening brace. A plus that wasn't escaped in a query arrives as a space.
  if (!/^e[w-z]/.test(identifier)) return null;
  try {
    const json = Buffer.from(identifier.replaceAll(' ', '+'), 'base64').toString();
    const { iv, value, mac } = Payload.parse(JSON.parse(json));
    const expected = createHmac('sha256', key).update(iv).update(value).digest();
    if (!timingSafeEqual(expected, Buffer.from(mac, 'hex'))) return null;

    const decipher = createDecipheriv('aes-256-cbc', key, Buffer.from(iv, 'base64'));
    const text = Buffer.concat([decipher.update(value, 'base64'), decipher.final()]).toString();
    const id = text.replace(/^s:36:"(.*)";$/, '$1');
    return isUuid(id) ? id.toLowerCase() : null;
  } catch {
    // Whatever doesn't parse or decrypt is some other kind of identifier.
    return null;
  }
}
