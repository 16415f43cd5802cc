import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  checksumOf,
  type Content,
  type ContentFacts,
  contentInMemory,
  logBytesMissing,
  BoundedCache,
  requireDecodable,
  Storage,
} from '../../files/index.js';
import { isProblem } from '../../platform/index.js';
import type { Original } from '../original.js';
import { RenditionSettings } from '../warehouse.settings.js';
import { RenderSlots } from './render-slots.js';
import { render } from './render.js';
import { type RenditionId, RenditionRecords } from './rendition-records.js';
import { type RenditionSpec, specName } from './rendition-spec.js';
import { isSmall, RenditionStore } from './rendition-store.js';

interface Wanted extends RenditionId {
  readonly original: Original;
  readonly spec: RenditionSpec;
}

/** Roughly what a cache entry costs besides its bytes. */
const ENTRY_BYTES = 1024;
const MAX_WAITING = 500;
const POLL_MS = 50;

/** Finds a rendition in memory or storage, or makes it: once, however many ask, on however many instances. */
@Injectable()
export class RenditionsService {
  private readonly underWay = new Map<string, Promise<Content>>();
  // It needs no invalidation: a key names its source's version, and only a source that was found gets here.
  private readonly memory: BoundedCache<Content>;
  private readonly slots: RenderSlots;

  constructor(
    private readonly records: RenditionRecords,
    private readonly store: RenditionStore,
    private readonly storage: Storage,
    settings: RenditionSettings,
  ) {
    this.memory = new BoundedCache(
      settings.WAREHOUSE_MEMORY_CACHE_IN_BYTES,
      ({ size }) => size + ENTRY_BYTES,
    );
    this.slots = new RenderSlots(settings.WAREHOUSE_MAX_RENDERS, MAX_WAITING);
  }

  get(original: Original, spec: RenditionSpec, { isVariant = false } = {}): Content | Promise<Content> {
    const name = `${original.content.etag}/${specName(spec)}`;
    const memoryKey = `${original.key}/${name}`;
    const known = this.memory.get(memoryKey) ?? this.underWay.get(memoryKey);
    if (known) return known;

    const fileId = original.file?.id ?? null;
    const obtaining = this.obtain({ sourceKey: original.key, fileId, name, isVariant, original, spec })
      .then((content) => {
        if (isSmall(content.size)) this.memory.set(memoryKey, content);
        return content;
      })
      .finally(() => this.underWay.delete(memoryKey));
    this.underWay.set(memoryKey, obtaining);
    return obtaining;
  }

  private async obtain(wanted: Wanted): Promise<Content> {
    requireDecodable(wanted.original.content.type);
    for (;;) {
      const row = await this.records.find(wanted);
      let content: Content | undefined;
      if (!row) content = await this.slots.run(() => this.make(wanted));
      else if (row.size !== null && row.checksum !== null) {
        content = await this.store.load(row.key, factsOf(wanted, row.size, row.checksum));
      } else if (row.isAbandoned) await this.records.forget(row.key);
      else await sleep(POLL_MS);
      if (content) return content;
    }
  }

  /** Undefined if another instance is making it. */
  private async make(wanted: Wanted): Promise<Content | undefined> {
    const key = await this.records.claim(wanted);
    if (key === undefined) return undefined;
    let bytes: Buffer;
    try {
      bytes = await this.storage.withFile(wanted.sourceKey, (path) =>
        render(path, wanted.original.content.type, wanted.spec),
      );
    } catch (error) {
      if (isProblem(error, 'file_bytes_missing')) logBytesMissing(wanted.sourceKey);
      await this.records.forget(key);
      throw error;
    }
    const checksum = await checksumOf([bytes]);
    await this.store.keep(wanted, key, bytes, checksum);
    return contentInMemory(bytes, factsOf(wanted, bytes.length, checksum));
  }
}

function factsOf({ original, spec }: Wanted, size: number, checksum: string): ContentFacts {
  return { type: `image/${spec.format}`, size, etag: checksum, modifiedAt: original.content.modifiedAt };
}
