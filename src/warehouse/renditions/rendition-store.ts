import { type BeforeApplicationShutdown, Injectable, Logger } from '@nestjs/common';
import { buffer } from 'node:stream/consumers';
import {
  checksumOf,
  type Content,
  type ContentFacts,
  contentInMemory,
  contentInStorage,
  Storage,
} from '../../files/index.js';
import { InFlight } from '../../platform/index.js';
import { RenditionSettings } from '../warehouse.settings.js';
import { type RenditionId, RenditionRecords } from './rendition-records.js';

const MAX_WRITES_BEHIND = 4;

/**
 * A small rendition is kept in memory, and checked when it is read back, so it needn't be flushed to disk.
 * A larger one is streamed from storage each time.
 */
export function isSmall(size: number): boolean {
  return size <= 1024 * 1024;
}

/** The bytes of renditions in storage. They can be made again, so losing them is no error. */
@Injectable()
export class RenditionStore implements BeforeApplicationShutdown {
  private readonly logger = new Logger(RenditionStore.name);
  private readonly writing = new InFlight();

  constructor(
    private readonly records: RenditionRecords,
    private readonly storage: Storage,
    private readonly settings: RenditionSettings,
  ) {}

  /** Undefined if its bytes are gone or damaged. */
  async load(key: string, facts: ContentFacts): Promise<Content | undefined> {
    const object = await this.storage.open(key);
    if (object && isSmall(facts.size)) {
      const bytes = await buffer(object.stream);
      if ((await checksumOf([bytes])) === facts.etag) return contentInMemory(bytes, facts);
    } else {
      object?.stream.destroy();
      if (object?.length === facts.size) return contentInStorage(this.storage, key, facts);
    }
    await this.records.forget(key);
    return undefined;
  }

  /**
   * A slow or full disk is no reason to withhold a picture that has been made. So this never fails, and
   * waits for storage only when writes pile up, as each holds its bytes in memory.
   */
  async keep(id: RenditionId, key: string, bytes: Buffer, checksum: string): Promise<void> {
    const writing = this.write(id, key, bytes, checksum).catch((err: unknown) =>
      this.logger.warn('A rendition could not be kept', { err }),
    );
    this.writing.add(writing);
    if (this.writing.size > MAX_WRITES_BEHIND) await writing;
  }

  /** By then the jobs have stopped, of which the last may have left a write behind. */
  beforeApplicationShutdown(): Promise<void> {
    return this.writing.settled();
  }

  private async write(id: RenditionId, key: string, bytes: Buffer, checksum: string): Promise<void> {
    const limits = {
      count: this.settings.WAREHOUSE_MAX_RENDITIONS_PER_FILE,
      bytes: this.settings.WAREHOUSE_MAX_RENDITION_BYTES_PER_FILE,
    };
    if (bytes.length > limits.bytes) return this.records.forget(key);
    try {
      await this.storage.put(key, [bytes], { flush: !isSmall(bytes.length) });
    } catch (error) {
      await this.records.forget(key);
      throw error;
    }
    await this.records.finish(id, { key, size: bytes.length, checksum }, limits);
  }
}
