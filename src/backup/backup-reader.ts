import { createReadStream } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { type Bytes, checksumOf } from '../files/index.js';
import { errorCode, type ReportProgress, type Snapshot, StartError } from '../platform/index.js';
import { fewAtOnce } from './few-at-once.js';
import { CHECKSUMS, isUnfinished, MANIFEST, Manifest, parseChecksums, STORAGE, tableFile } from './format.js';
import { unpackRows } from './packed-rows.js';

/** A backup that has been found whole. */
export interface Backup {
  readonly snapshot: Snapshot;
  readonly keys: string[];
  readObject(key: string): Bytes;
}

const FAULTS_NAMED = 10;

/** It reads every byte, so that a damaged backup is refused before anything is made from it. */
export async function openBackup(folder: string, report: ReportProgress): Promise<Backup> {
  async function* read(file: string): AsyncGenerator<Buffer> {
    yield* createReadStream(path.join(folder, file));
  }
  const checksums = await readChecksums(folder);
  const faults: string[] = [];
  const check = async ([file, checksum]: [string, string]): Promise<void> => {
    const found = await checksumOf(read(file)).catch(nullIfAbsent);
    if (found !== checksum) faults.push(`${file} ${found === null ? 'is missing' : 'has changed'}`);
  };
  await fewAtOnce([...checksums], check, report);
  if (faults.length > 0) throw damaged(faults.sort());

  if (!checksums.has(MANIFEST)) throw damaged([`${CHECKSUMS} lacks ${MANIFEST}`]);
  const manifest = await readManifest(folder);
  const unlisted = manifest.tables.map(({ name }) => tableFile(name)).filter((file) => !checksums.has(file));
  if (unlisted.length > 0) throw damaged(unlisted.map((file) => `${CHECKSUMS} lacks ${file}`));
  return {
    snapshot: { ...manifest, read: ({ name }) => unpackRows(read(tableFile(name))) },
    keys: [...checksums.keys()]
      .filter((file) => file.startsWith(STORAGE))
      .map((file) => file.slice(STORAGE.length)),
    readObject: (key) => read(STORAGE + key),
  };
}

async function readChecksums(folder: string): Promise<Map<string, string>> {
  const text = await readFile(path.join(folder, CHECKSUMS), 'utf8').catch(nullIfAbsent);
  if (text === null) {
    throw new StartError(
      isUnfinished((await readdir(folder).catch(nullIfAbsent)) ?? [])
        ? `The backup in ${folder} was never finished: it has no ${CHECKSUMS}.`
        : `There is no backup in ${folder}. Name the folder that has ${MANIFEST}, and unpack an archive first.`,
    );
  }
  const checksums = parseChecksums(text);
  if (checksums instanceof Map) return checksums;
  throw damaged([`line ${checksums.badLine} of ${CHECKSUMS} is no checksum of a file in it`]);
}

async function readManifest(folder: string): Promise<Manifest> {
  const manifest = Manifest.safeParse(JSON.parse(await readFile(path.join(folder, MANIFEST), 'utf8')));
  if (manifest.success) return manifest.data;
  throw new StartError('The backup is in a format that is newer than this program. Upgrade Holdfast.');
}

function damaged(faults: string[]): StartError {
  const more = faults.length > FAULTS_NAMED ? `, and ${faults.length - FAULTS_NAMED} more` : '';
  const advice = faults.every((fault) => fault.startsWith(STORAGE))
    ? ` To restore the shop without a stored file, take its line out of ${CHECKSUMS}.`
    : '';
  const list = faults.slice(0, FAULTS_NAMED).join(', ');
  return new StartError(`The backup is damaged, and nothing was restored: ${list}${more}.${advice}`);
}

function nullIfAbsent(error: unknown): null {
  if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return null;
  throw error;
}
