import { Module } from '@nestjs/common';
import { CatalogModule } from '../catalog/index.js';
import { OccupancyReport } from './occupancy-report.js';
import { ReportsController } from './reports.controller.js';
import { SalesReports } from './sales-reports.js';

/** It reads other modules' tables, and writes none. */
@Module({
  imports: [CatalogModule],
  controllers: [ReportsController],
  providers: [SalesReports, OccupancyReport],
})
export class ReportsModule {}
