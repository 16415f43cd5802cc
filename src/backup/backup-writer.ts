import { createHash } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { type Bytes, syncFolder, writeNewFile } from '../files/index.js';
import { errorCode, StartError } from '../platform/index.js';
import { CHECKSUMS, checksumsText, DATABASE, isUnfinished, MANIFEST, STORAGE } from './format.js';

/** It holds customers' data and the shop's secrets. */
const OWNER_ONLY = 0o700;

/** The folder of a backup that is being made. */
export class BackupWriter {
  bytes = 0;
  private readonly checksums = new Map<string, string>();
  private readonly folders = new Set<string>();

  private constructor(private readonly root: string) {}

  /** The folder must be new or empty, so that no backup is ever overwritten. */
  static async create(root: string): Promise<BackupWriter> {
    const made = await mkdir(root, { recursive: true, mode: OWNER_ONLY }).catch((error: unknown) => {
      throw errorCode(error) === 'EEXIST' ? new StartError(`${root} is a file. Name a new folder.`) : error;
    });
    // The root of a disk of its own has that folder from the start.
    const names = (await readdir(root)).filter((name) => name !== 'lost+found');
    if (isUnfinished(names)) {
      throw new StartError(
        `${root} seems to have a backup that is still running, or was cut short. Name a new folder.`,
      );
    }
    if (names.length > 0) {
      throw new StartError(`${root} is not empty. Name a new folder, so that nothing is overwritten.`);
    }
    if (made) await syncFolder(path.dirname(made));
    // Not recursive: of two backups that were given one folder, the second fails here.
    await mkdir(path.join(root, DATABASE), { mode: OWNER_ONLY });
    return new BackupWriter(root);
  }

  /** Gives the checksum of what was written. */
  async write(file: string, bytes: Bytes): Promise<string> {
    const hash = createHash('sha256');
    const target = path.join(this.root, file);
    await mkdir(path.dirname(target), { recursive: true, mode: OWNER_ONLY });
    for (let folder = file; folder !== '.';) this.folders.add((folder = path.dirname(folder)));
    const count = (chunk: Buffer): void => {
      hash.update(chunk);
      this.bytes += chunk.length;
    };
    await writeNewFile(target, watched(bytes, count), true);
    const checksum = hash.digest('hex');
    this.checksums.set(file, checksum);
    return checksum;
  }

  /** When it returns, the backup would outlast a power cut. */
  async finish(): Promise<void> {
    for (const folder of this.folders) await syncFolder(path.join(this.root, folder));
    const text = Buffer.from(checksumsText(this.checksums));
    await writeNewFile(path.join(this.root, CHECKSUMS), [text], true);
    await syncFolder(this.root);
  }

  async discard(): Promise<void> {
    for (const name of [CHECKSUMS, MANIFEST, DATABASE, STORAGE]) {
      await rm(path.join(this.root, name), { recursive: true, force: true });
    }
  }
}

async function* watched(bytes: Bytes, see: (chunk: Buffer) => void): AsyncGenerator<Buffer> {
  for await (const chunk of bytes) {
    see(chunk);
    yield chunk;
  }
}
