import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { ok } from '../../support/client.js';
import { scratchFolder } from '../../support/test-run.js';

/** All that programs are written against: `{openapi, commands, settings, types}` of a checkout and its server. */
export async function contractOf(checkout, server) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [path.resolve('test/releases/contract/surface.js'), path.resolve(checkout)],
    { cwd: scratchFolder(), env: {}, maxBuffer: Infinity },
  );
  const { servers, ...openapi } = await ok(server.guest.get('/api/openapi.json'));
  return { openapi, ...JSON.parse(stdout) };
}
