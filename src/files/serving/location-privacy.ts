import { Injectable } from '@nestjs/common';
import { open } from 'node:fs/promises';
import { pipeline, type Readable, Transform } from 'node:stream';
import { type Actor, isProblem } from '../../platform/index.js';
import { isRaster } from '../content/content-type.js';
import { bytesMissing, Storage } from '../storage/storage.js';
import { BoundedCache } from './bounded-cache.js';
import { type Content, logBytesMissing } from './content.js';
import { FileAccess, mayManage } from './file-access.js';
import { bytesInFile } from './location/byte-source.js';
import { findLocation } from './location/find-location.js';
import { type Patch, patched } from './location/patches.js';
import type { ServedFile } from './served-files.js';

/** A picture with no location counts as one. */
const CACHED_PATCHES = 100_000;

/** Blanks the coordinates in public pictures on their way out. What is stored stays as it was uploaded. */
@Injectable()
export class LocationPrivacy {
  // It needs no invalidation: a key names the content's version.
  private readonly known = new BoundedCache<Patch[]>(CACHED_PATCHES, (patches) => patches.length + 1);
  private readonly underWay = new Map<string, Promise<Patch[]>>();

  constructor(
    private readonly storage: Storage,
    private readonly access: FileAccess,
  ) {}

  /** The copy that this reader gets of what is stored under `key`. `file` is null for an asset. */
  async copyFor(
    actor: Actor | null,
    { key, content, file }: { key: string; content: Content; file: ServedFile | null },
  ): Promise<Content> {
    if (!isRaster(content.type) || (file && this.access.isPrivate(file))) return content;
    const patches = await this.patchesOf(key, content);
    if (patches.length === 0) return content;
    if (mayManage(file ?? { ownerId: null }, actor)) return { ...content, audience: 'owner' };
    return {
      ...content,
      audience: 'others',
      etag: `${content.etag}_blanked`,
      open: async (range) => patchedBody(await content.open(range), range?.start ?? 0, patches),
    };
  }

  private patchesOf(key: string, { etag, size }: Content): Patch[] | Promise<Patch[]> {
    const version = `${key}/${etag}`;
    const known = this.known.get(version) ?? this.underWay.get(version);
    if (known) return known;
    const searching = this.search(key, size)
      .then((patches) => {
        this.known.set(version, patches);
        return patches;
      })
      .finally(() => this.underWay.delete(version));
    this.underWay.set(version, searching);
    return searching;
  }

  private async search(key: string, size: number): Promise<Patch[]> {
    try {
      return await this.storage.withFile(key, async (path) => {
        const file = await open(path);
        try {
          // What is found in a part of the bytes says nothing of the whole, should that be restored.
          if ((await file.stat()).size !== size) throw bytesMissing();
          return await findLocation(bytesInFile(file, size));
        } finally {
          await file.close();
        }
      });
    } catch (error) {
      if (isProblem(error, 'file_bytes_missing')) logBytesMissing(key);
      throw error;
    }
  }
}

function patchedBody(body: Buffer | Readable, start: number, patches: Patch[]): Buffer | Readable {
  if (Buffer.isBuffer(body)) return patched(body, start, patches);
  let position = start;
  const patching = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      const bytes = patched(chunk, position, patches);
      position += chunk.length;
      done(null, bytes);
    },
  });
  // Either stream's end or failure reaches the other, and so whoever reads.
  return pipeline(body, patching, () => undefined);
}
