import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database, Problem, type ReportProgress } from '../../platform/index.js';
import { batchesOf } from '../batches.js';
import { MAX_LISTED_FAULTS } from '../limits.js';
import type { Draft } from '../planning/draft.js';
import type { Picture } from '../values/pictures.js';
import { PictureFetcher } from './picture-fetcher.js';
import { type Progress, progressOf, queuePictures, type WantedPicture, WEB } from './pictures.queries.js';

const POLL_MS = 300;
const LONGEST_ALT_TEXT = 255;

/** The pictures that one import names. They are fetched after its commit, so a slow host holds no lock. */
@Injectable()
export class PictureImports {
  constructor(
    private readonly db: Database,
    private readonly fetcher: PictureFetcher,
  ) {}

  async queue(drafts: readonly Draft[]): Promise<{ queued: number; import_id: string | null }> {
    const id = randomUUID();
    let queued = 0;
    for (const batch of batchesOf(drafts.flatMap(picturesOf)))
      queued += (await this.db.one(queuePictures, id, JSON.stringify(batch))).queued;
    return { queued, import_id: queued > 0 ? id : null };
  }

  async progress(id: string): Promise<Progress> {
    const progress = await this.db.one(progressOf, id, MAX_LISTED_FAULTS);
    if (progress.pending + progress.succeeded + progress.failed > 0) return progress;
    throw new Problem(
      'picture_import_not_found',
      `There is no import of pictures ${id}. It may be old, or a later one has taken over.`,
    );
  }

  /** Fetches them in this process, beside any server, until none is left. */
  async finish(id: string, onProgress: ReportProgress): Promise<Progress> {
    for (;;) {
      const { pending, succeeded, failed } = await this.db.one(progressOf, id, 0);
      onProgress(succeeded + failed, succeeded + failed + pending);
      if (pending === 0) return this.db.one(progressOf, id, MAX_LISTED_FAULTS);
      this.fetcher.channel.wakeHere(WEB);
      await sleep(POLL_MS);
    }
  }
}

function picturesOf({ row: { values }, product }: Draft): (WantedPicture & { row: number })[] {
  const firsts = new Map<string, Picture>();
  for (const picture of values.images ?? []) if (!firsts.has(picture.url)) firsts.set(picture.url, picture);
  return [...firsts.values()].map(({ row, url, altText }, position) => ({
    row,
    productId: product.id,
    url,
    altText: altText?.slice(0, LONGEST_ALT_TEXT).toWellFormed().replaceAll('\0', '') ?? null,
    position,
  }));
}
