import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  checksumOf,
  type Content,
  type ContentFacts,
  contentInMemory,
  type ImageFile,
  ImageQueue,
  logBytesMissing,
  BoundedCache,
  requireDecodable,
} from '../../files/index.js';
import { clientOf, isProblem, PlatformSettings, RateLimit } from '../../platform/index.js';
import type { Original } from '../original.js';
import { RenditionSettings } from '../warehouse.settings.js';
import { encodingCost, render } from './render.js';
import { type RenditionId, RenditionRecords } from './rendition-records.js';
import { type RenditionSpec, specName } from './rendition-spec.js';
import { isSmall, RenditionStore } from './rendition-store.js';
import { UnsentRenditions } from './unsent-renditions.js';

interface Wanted extends RenditionId {
  readonly original: Original;
  readonly spec: RenditionSpec;
  /** None for a variant that is prepared in the background. */
  readonly request?: FastifyRequest;
}

/** Roughly what a cache entry costs besides its bytes. */
const ENTRY_BYTES = 1024;
const MAX_UNSENT_BYTES = 256 * 1024 ** 2;
/** Thumbnails and previews are made however much is unsent. */
const MAX_UNCOUNTED_COST = 1e6;
const POLL_MS = 50;

/** Finds a rendition in memory or storage, or makes it: once, however many ask, on however many instances. */
@Injectable()
export class RenditionsService {
  private readonly underWay = new Map<string, Promise<Content>>();
  // It needs no invalidation: a key names its source's version, and only a source that was found gets here.
  private readonly memory: BoundedCache<Content>;
  private readonly unsent = new UnsentRenditions(MAX_UNSENT_BYTES);
  private readonly rateLimit: RateLimit;

  constructor(
    private readonly records: RenditionRecords,
    private readonly store: RenditionStore,
    private readonly images: ImageQueue,
    settings: RenditionSettings,
    { RATE_LIMIT_PER_MINUTE }: PlatformSettings,
  ) {
    this.memory = new BoundedCache(
      settings.WAREHOUSE_MEMORY_CACHE_IN_BYTES,
      ({ size }) => size + ENTRY_BYTES,
    );
    const perMinute = settings.WAREHOUSE_RENDERS_PER_MINUTE ?? RATE_LIMIT_PER_MINUTE;
    this.rateLimit = new RateLimit(perMinute, 'new renditions');
  }

  async forVisitor(original: Original, spec: RenditionSpec, reply: FastifyReply): Promise<Content> {
    const content = await this.get(original, spec, reply.request);
    if (content.bytes && !isSmall(content.size)) this.unsent.hold(content, reply.raw);
    return content;
  }

  /** Gives a look-up of its bytes, which finds them for as long as they stay in memory. */
  inMemory(original: Original, spec: RenditionSpec): () => Buffer | undefined {
    const key = memoryKeyOf(original, spec);
    return () => this.memory.get(key)?.bytes;
  }

  async prepareVariant(original: Original, spec: RenditionSpec): Promise<void> {
    await this.get(original, spec);
  }

  private get(original: Original, spec: RenditionSpec, request?: FastifyRequest): Content | Promise<Content> {
    const memoryKey = memoryKeyOf(original, spec);
    const known =
      this.memory.get(memoryKey) ??
      this.underWay.get(memoryKey)?.catch((error: unknown) => {
        // Whoever asked first was over their limit, which says nothing of this client's.
        if (isProblem(error, 'rate_limited')) return this.get(original, spec, request);
        throw error;
      });
    if (known) return known;

    const name = nameOf(original, spec);
    const id = { sourceKey: original.key, fileId: original.file?.id ?? null, name, isVariant: !request };
    const obtaining = this.obtain({ ...id, original, spec, request })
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
      if (!row) content = await this.queue(wanted);
      else if (row.size !== null && row.checksum !== null) {
        content = await this.store.load(row.key, factsOf(wanted, row.size, row.checksum));
      } else if (row.isAbandoned) await this.records.forget(row.key);
      else await sleep(POLL_MS);
      if (content) return content;
    }
  }

  private async queue(wanted: Wanted): Promise<Content | undefined> {
    const { sourceKey: key, original, spec, request } = wanted;
    if (request) await this.rateLimit.count(request);
    try {
      return await this.images.run({
        key,
        type: original.content.type,
        client: request ? clientOf(request) : 'variants',
        output: (image) => encodingCost(image, spec),
        run: (image) => this.make(wanted, image),
      });
    } catch (error) {
      if (isProblem(error, 'file_bytes_missing')) logBytesMissing(key);
      throw error;
    }
  }

  /** Undefined if another instance is making it. */
  private async make(wanted: Wanted, image: ImageFile): Promise<Content | undefined> {
    if (encodingCost(image, wanted.spec) > MAX_UNCOUNTED_COST) this.unsent.requireRoom();
    const key = await this.records.claim(wanted);
    if (key === undefined) return undefined;
    let bytes: Buffer;
    try {
      bytes = await render(image, wanted.spec);
    } catch (error) {
      await this.records.forget(key);
      throw error;
    }
    const checksum = await checksumOf([bytes]);
    await this.store.keep(wanted, key, bytes, checksum);
    return contentInMemory(bytes, factsOf(wanted, bytes.length, checksum));
  }
}

function nameOf(original: Original, spec: RenditionSpec): string {
  return `${original.content.etag}/${specName(spec)}`;
}

function memoryKeyOf(original: Original, spec: RenditionSpec): string {
  return `${original.key}/${nameOf(original, spec)}`;
}

function factsOf({ original, spec }: Wanted, size: number, checksum: string): ContentFacts {
  return { type: `image/${spec.format}`, size, etag: checksum, modifiedAt: original.content.modifiedAt };
}
