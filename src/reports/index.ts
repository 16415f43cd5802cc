export { OccupancyReport } from './occupancy-report.js';
export { cellsOf, csvOf, type Report } from './report.js';
export { OccupancyQuery, ReportQuery, SalesQuery } from './reports.dto.js';
export { ReportsModule } from './reports.module.js';
export { SalesReports } from './sales-reports.js';
