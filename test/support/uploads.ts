import { createCipheriv, createHash } from 'node:crypto';
import sharp from 'sharp';
import { ok } from './client.js';

/** A multipart body. A part is `[name, text]`, or `[name, bytes, filename]`. */
export function form(...parts) {
  const body = new FormData();
  for (const [name, value, filename] of parts) {
    if (filename === undefined) body.append(name, String(value));
    else body.append(name, new Blob([value]), filename);
  }
  return body;
}

export function sendFile(client, bytes, filename, fields = {}, route = '/api/files/upload') {
  return client.post(route, form(...Object.entries(fields), ['file', bytes, filename]));
}

/** Uploads a file that has to be accepted, and returns its record. */
export function upload(client, bytes = 'Hello', filename = 'hello.txt', fields = {}) {
  return ok(sendFile(client, bytes, filename, fields));
}

/** A plain picture, still to be encoded: `await picture(300, 200).png().toBuffer()`. */
export function picture(width = 600, height = 400, background = '#c83232') {
  return sharp({ create: { width, height, channels: background.length > 7 ? 4 : 3, background } });
}

export function jpeg(width, height, background) {
  return picture(width, height, background).jpeg().toBuffer();
}

/** Bytes of no known type that don't compress, and are the same for the same seed. */
export function noise(size, seed = 0) {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16));
  return cipher.update(Buffer.alloc(size)).fill(1, 0, Math.min(size, 16));
}

export function sha256(bytes) {
  return createHash('sha256').update(bytes).digest('hex');
}
