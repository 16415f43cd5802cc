import {
  ImportOptions,
  type ImportReport,
  ImportService,
  PictureImports,
  type Progress,
} from '../../import/index.js';
import { validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import {
  describeColumns,
  describeDryRun,
  describeSheet,
  describeWarnings,
  type ImportFlags,
  listLine,
  optionsOf,
  readImportFile,
  reportingRefusals,
} from '../import-output.js';
import { count, withProgress } from '../output.js';

const SHOPS = { shopify: 'Shopify', woocommerce: 'WooCommerce' };

export function run(path: string, flags: ImportFlags): Promise<void> {
  return reportingRefusals(flags, async () => {
    const options = validate(ImportOptions, optionsOf(flags));
    const file = await readImportFile(path);
    await withApplication(async (app) => {
      const report = await withProgress('Importing', (progress) =>
        app.get(ImportService).import(file, options, progress),
      );
      // The products are in by now, so that is said before the wait for their pictures.
      if (!flags.json) console.log(describe(report, options).join('\n'));
      const { import_id: id } = report.images;
      const fetched =
        id === null
          ? null
          : await withProgress('Fetching pictures', (progress) =>
              app.get(PictureImports).finish(id, progress),
            );
      if (flags.json)
        console.log(JSON.stringify({ ...report, images: { ...report.images, ...fetched } }, null, 2));
      else if (fetched) console.log(describePictures(fetched).join('\n'));
    });
  });
}

function describe(report: ImportReport, options: ImportOptions): string[] {
  const { format, created, updated, unchanged, images } = report;
  return [
    ...describeSheet(report),
    ...(format === 'holdfast'
      ? describeColumns(report)
      : [`Read as a ${SHOPS[format]} export.`, ...listLine('Left out', report.left_out)]),
    ...describeWarnings(report),
    ...listLine('New categories', report.new_categories),
    ...listLine('New properties', report.new_properties),
    `${created} created, ${updated} updated, ${unchanged} unchanged.`,
    ...(images.listed > 0 && !options.images
      ? [`The file names ${count(images.listed, 'picture')}, which --images would fetch.`]
      : []),
    ...describeDryRun(report),
  ];
}

function describePictures({ succeeded, failed, failures }: Progress): string[] {
  return [
    ...failures.map(({ row, url, error }) => `Row ${row}, ${url}: ${error}`),
    `${count(succeeded, 'picture')} fetched, ${failed} failed.${failed > 0 ? ' Running this again tries those again.' : ''}`,
  ];
}
