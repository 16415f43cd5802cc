// How far the server's memory rises while it takes and sends one large file, on each backend. Linux only.
// Usage: npm run -s build && node bench/files-memory.js [MiB, 1024 by default] [LOCAL or S3] [form, tus or download]
// The S3 server runs in this process and keeps objects in memory, so allow three times the file's size.
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { startS3 } from '../test/support/s3-server.js';
import { rssMiB } from './support/measure.js';
import { withServer } from './support/server.js';

const MIB = 1024 ** 2;
const LIMIT_MIB = 100;
const sizeMiB = Number(process.argv[2] ?? 1024);
const backends = process.argv[3] ? [process.argv[3]] : ['LOCAL', 'S3'];
const ways = process.argv[4] ? [process.argv[4]] : ['form', 'tus', 'download'];
// The S3 server is silent while it joins an object's parts, which can take minutes on a busy machine.
const LIMITS = { FILES_MAX_SIZE_IN_BYTES: String(sizeMiB * MIB), FILES_IDLE_TIMEOUT_SECONDS: '600' };
const block = randomBytes(MIB).fill(1, 0, 16);

function* content(mebibytes) {
  for (let sent = 0; sent < mebibytes; sent++) yield block;
}

async function checksumOf(bytes) {
  const hash = createHash('sha256');
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}

async function send({ url, token }, method, route, headers = {}, body = []) {
  const request = http.request(new URL(route, url), {
    method,
    headers: { authorization: `Bearer ${token}`, ...headers },
  });
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)]);
  if (response.statusCode >= 300) throw new Error(`${method} ${route}: ${(await json(response)).detail}`);
  return response;
}

async function asForm(server, mebibytes) {
  const head =
    '--end-of-the-part\r\nContent-Disposition: form-data; name="file"; filename="large.bin"\r\n\r\n';
  const body = [head, ...content(mebibytes), '\r\n--end-of-the-part--\r\n'];
  const headers = { 'content-type': 'multipart/form-data; boundary=end-of-the-part' };
  return (await json(await send(server, 'POST', '/api/files', headers, body))).id;
}

async function byTus(server, mebibytes) {
  const headers = {
    'tus-resumable': '1.0.0',
    'upload-length': mebibytes * MIB,
    'content-type': 'application/offset+octet-stream',
  };
  return (await send(server, 'POST', '/api/files/tus', headers, content(mebibytes))).resume().headers[
    'x-file-id'
  ];
}

async function measured({ pid }, work) {
  const [before, began] = [rssMiB(pid), performance.now()];
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, rssMiB(pid))), 5);
  const result = await work().finally(() => clearInterval(sampler));
  return {
    result,
    rise: Math.round(peak - before),
    seconds: Math.round((performance.now() - began) / 100) / 10,
  };
}

/** Each transfer gets a fresh server, so that memory kept from one can't hide the next one's growth. */
async function measure(backend, way, upload) {
  const s3 = backend === 'S3' ? await startS3() : undefined;
  try {
    return await withServer({ ...s3?.env, ...LIMITS }, async (server) => {
      // Libraries that load on first use are no part of a transfer's cost.
      await upload(server, 1);
      if (way !== 'download') {
        const { result: id, ...figures } = await measured(server, () => upload(server, sizeMiB));
        assert.equal((await server.api('GET', `/api/files/${id}/meta`)).checksum, expected);
        return figures;
      }
      const id = await importedByCommand(server);
      const { result, ...figures } = await measured(server, async () =>
        checksumOf(await send(server, 'GET', `/api/files/${id}`)),
      );
      assert.equal(result, expected);
      return figures;
    });
  } finally {
    await s3?.stop();
  }
}

/** Another process stores the file, so the server that sends it has never held any of it. */
async function importedByCommand({ cli, folder }) {
  const file = path.join(folder, 'large.bin');
  await writeFile(file, content(sizeMiB));
  return JSON.parse(await cli('files:import', file, '--json')).files[0].file_id;
}

const expected = await checksumOf(content(sizeMiB));
for (const backend of backends) {
  for (const way of ways) {
    const { rise, seconds } = await measure(backend, way, way === 'tus' ? byTus : asForm);
    console.log(`${backend} ${way}, ${sizeMiB} MiB: memory rose by ${rise} MiB, in ${seconds} s`);
    if (rise >= LIMIT_MIB) process.exitCode = 1;
  }
}
