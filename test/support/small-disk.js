// Preloaded into a server, it makes each folder report a disk of its own, of SMALL_DISK_BYTES.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';

const size = Number(process.env.SMALL_DISK_BYTES);

function bytesUnder(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false }))
    .reduce((sum, stats) => sum + (stats?.isFile() ? stats.size : 0), 0);
}

fs.promises.statfs = async (folder) => ({ bsize: 1, blocks: size, bavail: size - bytesUnder(folder) });
syncBuiltinESMExports();
