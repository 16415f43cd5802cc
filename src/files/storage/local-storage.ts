import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, lstat, mkdir, open, readdir, realpath, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { errorCode, Problem } from '../../platform/index.js';
import { diskSpaceAt } from './disk-space.js';
import { syncFolder, writeNewFile } from './disk-writes.js';
import {
  type ByteRange,
  type Bytes,
  bytesMissing,
  type DiskSpace,
  type DiskUse,
  type ListedObject,
  type OpenObject,
  Storage,
} from './storage.js';

const READ_BYTES = 256 * 1024;

/** Objects as files under one folder. Each is written as a draft, flushed, and then renamed into place. */
export class LocalStorage extends Storage {
  private readonly drafts: string;

  constructor(private readonly root: string) {
    super();
    this.drafts = path.join(root, 'drafts');
  }

  async put(key: string, bytes: Bytes, { flush = true } = {}): Promise<void> {
    const target = this.pathOf(key);
    const draft = path.join(this.drafts, draftPrefix(key) + randomUUID());
    try {
      await Promise.all([this.drafts, path.dirname(target)].map((folder) => makeFolder(folder, flush)));
      try {
        await writeNewFile(draft, bytes, flush);
        await rename(draft, target);
      } catch (error) {
        await rm(draft, { force: true });
        throw error;
      }
      if (flush) await syncFolder(path.dirname(target));
    } catch (error) {
      fail(error);
    }
  }

  async open(key: string, range?: ByteRange): Promise<OpenObject | null> {
    const file: FileHandle | null = await open(this.pathOf(key)).catch(nullIfAbsent);
    if (!file) return null;
    const { size } = await file.stat().catch((error: unknown) => file.close().then(() => fail(error)));
    const length = range ? Math.max(0, Math.min(range.end + 1, size) - range.start) : size;
    const highWaterMark = Math.min(length + 1, READ_BYTES);
    return { stream: file.createReadStream({ ...range, highWaterMark }), length };
  }

  async withFile<Result>(key: string, use: (path: string) => Promise<Result>): Promise<Result> {
    const file = this.pathOf(key);
    const requirePresent = async (): Promise<void> => {
      if (!(await lstat(file).catch(nullIfAbsent))) throw bytesMissing();
    };
    await requirePresent();
    try {
      return await use(file);
    } catch (error) {
      // It is no copy, so it can be deleted meanwhile. Its reader would take that for damage.
      await requirePresent();
      throw error;
    }
  }

  /** It follows no symbolic link, since one could lead to private files or out of storage. */
  async list(prefix: string): Promise<ListedObject[]> {
    const folderKey = prefix.slice(0, prefix.lastIndexOf('/') + 1);
    const folder = await realpath(this.pathOf(folderKey)).catch(nullIfAbsent);
    if (folder === null || folder !== path.resolve(await realpath(this.root).catch(fail), folderKey))
      return [];
    const keys = ((await readdir(folder).catch(nullIfAbsent)) ?? []).map((name) => folderKey + name);
    const objects = await Promise.all(
      keys.filter((key) => key.startsWith(prefix)).map((key) => this.stat(key)),
    );
    return objects.filter((object) => object !== null);
  }

  async keysUnder(folder: string): Promise<string[]> {
    const entries = (await readdir(this.pathOf(folder), { withFileTypes: true }).catch(nullIfAbsent)) ?? [];
    let keys = entries.filter((entry) => entry.isFile()).map(({ name }) => folder + name);
    for (const { name } of entries.filter((entry) => entry.isDirectory())) {
      keys = keys.concat(await this.keysUnder(`${folder}${name}/`));
    }
    return keys;
  }

  async delete(key: string): Promise<void> {
    await rm(this.pathOf(key)).catch(nullIfAbsent);
  }

  async abortWrites(key: string): Promise<void> {
    for (const name of (await readdir(this.drafts).catch(nullIfAbsent)) ?? []) {
      if (name.startsWith(draftPrefix(key))) await rm(path.join(this.drafts, name)).catch(nullIfAbsent);
    }
  }

  async spaceFor(use: DiskUse): Promise<DiskSpace | null> {
    if (use === 'copies') return null;
    await makeFolder(this.root, true).catch(fail);
    return diskSpaceAt(this.root).catch(fail);
  }

  private async stat(key: string): Promise<ListedObject | null> {
    const stats = await lstat(this.pathOf(key)).catch(nullIfAbsent);
    if (!stats?.isFile()) return null;
    return { key, size: stats.size, modifiedAt: stats.mtime, version: `${stats.size}-${stats.mtimeMs}` };
  }

  private pathOf(key: string): string {
    const file = path.join(this.root, key);
    if (!file.startsWith(path.join(this.root, path.sep))) throw new Error(`The key ${key} leaves storage.`);
    return file;
  }
}

function draftPrefix(key: string): string {
  return `${createHash('sha1').update(key).digest('hex')}.`;
}

/** A new folder is durable only once its parent is flushed. */
async function makeFolder(folder: string, flush: boolean): Promise<void> {
  const first = await mkdir(folder, { recursive: true });
  if (first === undefined || !flush) return;
  for (let made = folder; made.length >= first.length; made = path.dirname(made)) {
    await syncFolder(path.dirname(made));
  }
}

function nullIfAbsent(error: unknown): null {
  return ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(errorCode(error) ?? '') ? null : fail(error);
}

function fail(cause: unknown): never {
  if (cause instanceof Problem) throw cause;
  const code = errorCode(cause) ?? 'unknown error';
  throw ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)
    ? new Problem('storage_full', `The disk is full (${code}). Nothing was stored.`, {}, { cause })
    : new Problem('storage_unavailable', `The storage folder can't be used (${code}).`, {}, { cause });
}
