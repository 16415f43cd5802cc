import { Module } from '@nestjs/common';
import { CatalogModule } from '../catalog/index.js';
import { FilesModule } from '../files/index.js';
import { ExportController } from './export/export.controller.js';
import { ExportService } from './export/export.service.js';
import { ImportController } from './import.controller.js';
import { ImportService } from './import.service.js';
import { ImportPlanner } from './planning/import-planner.js';
import { ImportGuard } from './writing/import-guard.js';
import { ImportWriter } from './writing/import-writer.js';
import './import.problems.js';

@Module({
  imports: [CatalogModule, FilesModule],
  controllers: [ImportController, ExportController],
  providers: [ImportService, ImportPlanner, ImportGuard, ImportWriter, ExportService],
  exports: [ImportService, ExportService],
})
export class ImportModule {}
