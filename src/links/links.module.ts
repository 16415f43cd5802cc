import { Module } from '@nestjs/common';
import { LinkedModelsService } from './groups/linked-models.service.js';
import { LinksController } from './groups/links.controller.js';
import { LinksService } from './groups/links.service.js';
import { LinkType } from './types/link-type.entity.js';
import { LinkTypesController } from './types/link-types.controller.js';
import { LinkTypesService } from './types/link-types.service.js';
import './links.problems.js';

@Module({
  controllers: [LinkTypesController, LinksController],
  providers: [LinkTypesService, LinksService, LinkedModelsService],
  exports: [LinkTypesService, LinksService],
})
export class LinksModule {
  static readonly entities = [LinkType];
}
