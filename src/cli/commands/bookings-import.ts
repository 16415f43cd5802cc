import { OPERATOR } from '../../accounts/index.js';
import { BookingImportService, ReadingOptions } from '../../import/index.js';
import { validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import {
  describeColumns,
  describeDryRun,
  describeSheet,
  describeWarnings,
  type ImportFlags,
  optionsOf,
  readImportFile,
  reportingRefusals,
} from '../import-output.js';
import { print, withProgress } from '../output.js';

export function run(path: string, flags: ImportFlags): Promise<void> {
  return reportingRefusals(flags, async () => {
    const options = validate(ReadingOptions, optionsOf(flags));
    const file = await readImportFile(path);
    const report = await withApplication((app) =>
      withProgress('Booking', (progress) =>
        app.get(BookingImportService).import(file, options, OPERATOR, progress),
      ),
    );
    const lines = [
      ...describeSheet(report),
      ...describeColumns(report),
      ...describeWarnings(report),
      `${report.created} created, ${report.unchanged} imported before.`,
      ...describeDryRun(report),
    ];
    print(flags, report, lines.join('\n'));
  });
}
