import { Injectable, Logger } from '@nestjs/common';
import { FileCreated, isDecodable, ServingSettings, VARIANT_SIZES } from '../../files/index.js';
import { EventBus, isProblem, JobQueue } from '../../platform/index.js';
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
    jobs: JobQueue,
    events: EventBus,
  ) {
    // The bulk lane takes one picture at a time, so a large import leaves render slots to visitors.
    const enqueue = jobs.define('prepare-variants', (fileId: string) => this.prepare(fileId), {
      lane: 'bulk',
      maxAttempts: 5,
    });
    events.on(FileCreated, async ({ file }) => {
      if (WAREHOUSE_ENABLED && isDecodable(file.type)) await enqueue(file.id);
    });
  }

  private async prepare(fileId: string): Promise<void> {
    const original = await this.resolver.file(fileId);
    if (!original) return;
    try {
      for (const size of Object.values(VARIANT_SIZES)) {
        const spec = specOf(
          RenditionQuery.parse({ size }),
          original.content.type,
          this.settings.WAREHOUSE_SIZE_STEP,
        );
        if (spec) await this.renditions.get(original, spec, { isVariant: true });
      }
    } catch (error) {
      if (!isProblem(error) || error.status >= 500) throw error;
      this.logger.log('An image gets no variants', { file_id: fileId, reason: error.detail });
    }
  }
}
