import { Injectable } from '@nestjs/common';
import { FileDeleted, fileNotFound, freshKey, DeletionQueue, StorageSettings } from '../../files/index.js';
import { Database, EventBus, Scheduler, violatedConstraint } from '../../platform/index.js';
import * as queries from './renditions.queries.js';

/** One rendition of one version of an image. */
export interface RenditionId {
  readonly sourceKey: string;
  readonly fileId: string | null;
  readonly name: string;
  readonly isVariant: boolean;
}

interface Made {
  readonly key: string;
  readonly size: number;
  readonly checksum: string;
}

/** Which renditions storage has. A row is written before its bytes, so no crash leaves bytes unknown. */
@Injectable()
export class RenditionRecords {
  constructor(
    private readonly db: Database,
    private readonly deletions: DeletionQueue,
    events: EventBus,
    scheduler: Scheduler,
    settings: StorageSettings,
  ) {
    events.on(FileDeleted, ({ file }) => this.discard(() => db.query(queries.deleteOfFile, file.id)));
    scheduler.add('discard-abandoned-renditions', settings.FILES_SWEEP_CRON, () =>
      this.discard(() => db.query(queries.deleteAbandoned), { unfinished: true }),
    );
  }

  find({ sourceKey, name }: RenditionId): Promise<queries.RenditionRow | undefined> {
    return this.db.first(queries.findRendition, sourceKey, name);
  }

  /** The key to write it under, or undefined if another instance was first. */
  async claim({ sourceKey, name, fileId, isVariant }: RenditionId): Promise<string | undefined> {
    const key = freshKey('renditions').replace(/\/../, '$&/');
    try {
      return (await this.db.first(queries.claimRendition, key, sourceKey, name, fileId, isVariant))?.key;
    } catch (error) {
      throw fileId && violatedConstraint(error) === 'renditions_file_exists' ? fileNotFound(fileId) : error;
    }
  }

  /**
   * Records that the bytes are in storage, and keeps their source's renditions within the limits.
   * If this fails, the claim is taken for abandoned and the rendition is made again.
   */
  async finish(
    id: RenditionId,
    made: Made,
    { count, bytes }: { count: number; bytes: number },
  ): Promise<void> {
    const row = await this.db.first(queries.finishRendition, made.key, made.size, made.checksum);
    // The file was deleted meanwhile, or the claim was taken for abandoned.
    if (!row) await this.deletions.add([made.key]);
    else await this.discard(() => this.db.query(queries.deleteSurplus, id.sourceKey, count, bytes));
  }

  forget(key: string): Promise<void> {
    return this.discard(() => this.db.query(queries.deleteRendition, key), { unfinished: true });
  }

  private discard(
    deleteRows: () => Promise<{ key: string }[]>,
    options?: { unfinished: boolean },
  ): Promise<void> {
    return this.db.transaction(async () => {
      const keys = (await deleteRows()).map(({ key }) => key);
      await this.deletions.add(keys, options);
    });
  }
}
