import { createCipheriv, createHmac, randomBytes } from 'node:crypto';

/** What Laravel's `Crypt::encryptString` makes of the text. PHP escapes the slashes in JSON. */
export function laravelEncrypt(text, key, ivBytes = randomBytes(16)) {
  const cipher = createCipheriv('aes-256-cbc', key, ivBytes);
  const [iv, value] = [ivBytes, Buffer.concat([cipher.update(text), cipher.final()])].map((bytes) =>
    bytes.toString('base64'),
  );
  const mac = createHmac('sha256', key)
    .update(iv + value)
    .digest('hex');
  return btoa(JSON.stringify({ iv, value, mac, tag: '' }).replaceAll('/', '\\/'));
}
