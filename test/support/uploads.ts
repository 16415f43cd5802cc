import { createCipheriv, createHash } from 'node:crypto';
import http from 'node:http';
import { text } from 'node:stream/consumers';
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

/** A request whose body the test writes piece by piece. `answer` comes as soon as the server gives one. */
export function openRequest(client, method, path, headers = {}) {
  const { hostname: host, port } = new URL(client.baseUrl());
  const authorization = client.token ? { authorization: `Bearer ${client.token}` } : {};
  // Unlike fetch, it sends the path exactly as it is spelt.
  const request = http.request({ host, port, path, method, headers: { ...authorization, ...headers } });
  const answer = new Promise((resolve) => {
    request.on('error', (error) => resolve({ error }));
    request.on('response', async (response) => {
      const body = await text(response);
      const isJson = body && response.headers['content-type']?.includes('json');
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: isJson ? JSON.parse(body) : body,
      });
    });
  });
  return {
    answer,
    write: (bytes) => new Promise((written) => request.write(bytes, written)),
    end: (bytes) => request.end(bytes) && answer,
    abort: () => request.destroy(),
  };
}

/** A multipart upload that has begun its file part. `finish()` ends the form properly. */
export async function beginUpload(client, { route = '/api/files', filename = 'large.bin' } = {}) {
  const request = openRequest(client, 'POST', route, {
    'content-type': 'multipart/form-data; boundary=edge',
  });
  await request.write(
    `--edge\r\nContent-Disposition: form-data; name="file"; filename="${filename}"\r\n\r\n`,
  );
  return { ...request, finish: () => request.end('\r\n--edge--\r\n') };
}

/** Opens a chunked upload of `bytes` in equal chunks. `send(index)` sends one, by any client. */
export async function openChunks(client, bytes, count, fields = {}) {
  const init = { filename: 'film.bin', filesize: bytes.length, total_chunks: count, ...fields };
  const session = await ok(client.post('/api/files/chunk/init', init));
  const size = Math.ceil(bytes.length / count);
  const chunk = (index) => bytes.subarray(index * size, (index + 1) * size);
  return {
    ...session,
    chunk,
    route: `/api/files/chunk/${session.upload_id}`,
    send: (index, sender = client, content = chunk(index)) =>
      sender.post(
        '/api/files/chunk/upload',
        form(['upload_id', session.upload_id], ['chunk_index', index], ['chunk', content, 'blob']),
      ),
  };
}
