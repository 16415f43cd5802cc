import { Module } from '@nestjs/common';
import { AttachmentsModule } from '../attachments/index.js';
import { CatalogModule } from '../catalog/index.js';
import { FilesModule } from '../files/index.js';
import { OrdersModule } from '../orders/index.js';
import { BookingImportController } from './bookings/booking-import.controller.js';
import { BookingImportService } from './bookings/booking-import.service.js';
import { ExportController } from './export/export.controller.js';
import { ExportService } from './export/export.service.js';
import { FileRequests } from './file-requests.js';
import { ImportController } from './import.controller.js';
import { ImportService } from './import.service.js';
import { PictureFetcher } from './pictures/picture-fetcher.js';
import { PictureImports } from './pictures/picture-imports.js';
import { PicturesController } from './pictures/pictures.controller.js';
import { ImportPlanner } from './planning/import-planner.js';
import { ImportGuard } from './writing/import-guard.js';
import { ImportWriter } from './writing/import-writer.js';
import './import.problems.js';

@Module({
  imports: [AttachmentsModule, CatalogModule, FilesModule, OrdersModule],
  controllers: [ImportController, ExportController, PicturesController, BookingImportController],
  providers: [
    ImportService,
    ImportPlanner,
    ImportGuard,
    ImportWriter,
    ExportService,
    FileRequests,
    PictureImports,
    PictureFetcher,
    BookingImportService,
  ],
  exports: [ImportService, ExportService],
})
export class ImportModule {}
