import { Controller, Module } from '@nestjs/common';
import { FilesModule, ServingSettings } from '../files/index.js';
import { IdentifierResolver } from './identifiers/identifier-resolver.js';
import { RenditionRecords } from './renditions/rendition-records.js';
import { RenditionStore } from './renditions/rendition-store.js';
import { RenditionsService } from './renditions/renditions.service.js';
import { VariantsJob } from './renditions/variants.job.js';
import { RepeatRequests } from './repeat-requests.js';
import { WarehouseController } from './warehouse.controller.js';
import { WarehouseService } from './warehouse.service.js';
import { RenditionSettings } from './warehouse.settings.js';

@Module({
  imports: [FilesModule],
  controllers: [WarehouseController],
  providers: [
    RenditionSettings,
    WarehouseService,
    IdentifierResolver,
    RenditionsService,
    RenditionRecords,
    RenditionStore,
    RepeatRequests,
    VariantsJob,
  ],
})
export class WarehouseModule {
  static readonly settings = [RenditionSettings];

  constructor({ WAREHOUSE_ENABLED, WAREHOUSE_PREFIX }: ServingSettings) {
    // Nest reads a controller's paths only after it has constructed the modules. With none it has no routes.
    Controller(WAREHOUSE_ENABLED ? [WAREHOUSE_PREFIX] : [])(WarehouseController);
  }
}
