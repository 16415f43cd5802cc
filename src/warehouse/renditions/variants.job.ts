import { Injectable, Logger } from '@nestjs/common';
import {
  FileCreated,
  hasVariants,
  ImageDimensions,
  isRaster,
  ServingSettings,
  VARIANT_SIZES,
} from '../../files/index.js';
import { type Enqueue, EventBus, isProblem, JobQueue } from '../../platform/index.js';
import { IdentifierResolver } from '../identifiers/identifier-resolver.js';
import { RenditionSettings } from '../warehouse.settings.js';
import { RenditionQuery, specOf } from './rendition-spec.js';
import { RenditionsService } from './renditions.service.js';

/** Prepares a new image's thumbnail and medium variants, so that its first visitor needn't wait. */
@Injectable()
export class VariantsJob {
  private readonly logger = new Logger(VariantsJob.name);

  constructor(
    private readonly resolver: IdentifierResolver,
    private readonly renditions: RenditionsService,
    private readonly settings: RenditionSettings,
    { WAREHOUSE_ENABLED }: ServingSettings,
    dimensions: ImageDimensions,
    jobs: JobQueue,
    events: EventBus,
  ) {
    // The bulk lane takes one picture at a time, so a large import leaves the renderer to visitors.
    const options = { lane: 'bulk', maxAttempts: 5 } as const;
    const define = (task: string, work: (id: string) => Promise<void>): Enqueue<string> =>
      jobs.define(task, (id: string) => work(id).catch((error: unknown) => this.giveUp(id, error)), options);
    const enqueue = define('prepare-variants', (fileId) => this.prepare(fileId));
    // A migration queues this for the stored images whose records it doubts.
    define('remeasure-image', async (fileId) => {
      await dimensions.remeasure(fileId);
      if (WAREHOUSE_ENABLED) await this.prepare(fileId);
    });
    events.on(FileCreated, async ({ file }) => {
      if (WAREHOUSE_ENABLED && isRaster(file.type) && hasVariants(file)) await enqueue(file.id);
    });
  }

  private async prepare(fileId: string): Promise<void> {
    const original = await this.resolver.file(fileId);
    if (!original) return;
    for (const size of Object.values(VARIANT_SIZES)) {
      const spec = specOf(
        RenditionQuery.parse({ size }),
        original.content.type,
        this.settings.WAREHOUSE_SIZE_STEP,
      );
      if (spec) await this.renditions.prepareVariant(original, spec);
    }
  }

  /** Only a fault of the server's is worth another attempt. */
  private giveUp(fileId: string, error: unknown): void {
    if (!isProblem(error) || error.status >= 500) throw error;
    this.logger.log('An image gets no variants', { file_id: fileId, reason: error.detail });
  }
}
