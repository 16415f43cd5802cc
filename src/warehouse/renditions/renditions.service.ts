import { Injectable, Logger } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Content,
  type ContentFacts,
  contentInMemory,
  contentInStorage,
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

interface Wanted extends RenditionId {
  readonly original: Original;
  readonly spec: RenditionSpec;
}

/** Larger renditions are streamed from storage each time. */
const MAX_BYTES_IN_MEMORY = 1024 * 1024;
/** Roughly what a cache entry costs besides its bytes. */
const ENTRY_BYTES = 1024;
const MAX_WAITING = 500;
const POLL_MS = 50;

/** Finds a rendition in memory or storage, or makes it: once, however many ask, on however many instances. */
@Injectable()
export class RenditionsService {
  private readonly logger = new Logger(RenditionsService.name);
  private readonly underWay = new Map<string, Promise<Content>>();
  // It needs no invalidation: a key names its source's version, and only a source that was found gets here.
  private readonly memory: BoundedCache<Content>;
  private readonly slots: RenderSlots;

  constructor(
    private readonly records: RenditionRecords,
    private readonly storage: Storage,
    private readonly settings: RenditionSettings,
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
        if (content.size <= MAX_BYTES_IN_MEMORY) this.memory.set(memoryKey, content);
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
        content = await this.load(row.key, factsOf(wanted, row.size, row.checksum));
      } else if (row.isAbandoned) await this.records.forget(row.key);
      else await sleep(POLL_MS);
      if (content) return content;
    }
  }

  /** Undefined if its bytes are gone. */
  private async load(key: string, facts: ContentFacts): Promise<Content | undefined> {
    const object = await this.storage.open(key);
    const isWhole = object?.length === facts.size;
    if (isWhole && facts.size <= MAX_BYTES_IN_MEMORY)
      return contentInMemory(await buffer(object.stream), facts);
    object?.stream.destroy();
    if (isWhole) return contentInStorage(this.storage, key, facts);
    await this.records.forget(key);
    return undefined;
  }

  /** Undefined if another instance is making it. */
  private async make(wanted: Wanted): Promise<Content | undefined> {
    const key = await this.records.claim(wanted);
    if (key === undefined) return undefined;
    let bytes: Buffer;
    try {
      bytes = await this.storage.withFile(wanted.sourceKey, (path) => render(path, wanted.spec));
    } catch (error) {
      if (isProblem(error, 'file_bytes_missing')) logBytesMissing(wanted.sourceKey);
      await this.records.forget(key);
      throw error;
    }
    const checksum = createHash('sha256').update(bytes).digest('hex');
    await this.keep(wanted, key, bytes, checksum);
    return contentInMemory(bytes, factsOf(wanted, bytes.length, checksum));
  }

  /** A full disk is no reason to withhold a picture that has been made. */
  private async keep(id: RenditionId, key: string, bytes: Buffer, checksum: string): Promise<void> {
    try {
      await this.storage.put(key, [bytes]);
    } catch (err) {
      this.logger.warn('A rendition could not be kept', { err });
      await this.records.forget(key);
      return;
    }
    const kept = this.settings.WAREHOUSE_MAX_RENDITIONS_PER_FILE;
    await this.records.finish(id, { key, size: bytes.length, checksum }, kept);
  }
}

function factsOf({ original, spec }: Wanted, size: number, checksum: string): ContentFacts {
  return { type: `image/${spec.format}`, size, etag: checksum, modifiedAt: original.content.modifiedAt };
}
