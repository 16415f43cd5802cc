export { ExportService } from './export/export.service.js';
export { describeFault } from './faults.js';
export { ExportOptions, ImportOptions } from './import.dto.js';
export { ImportModule } from './import.module.js';
export { ImportService } from './import.service.js';
export { Fault, ImportReport } from './import.view.js';
export { readWithinLimit } from './limits.js';
