import type { INestApplicationContext } from '@nestjs/common';
import { ProductFinder } from '../../catalog/index.js';
import { validate } from '../../platform/index.js';
import {
  cellsOf,
  csvOf,
  OccupancyQuery,
  OccupancyReport,
  type Report,
  ReportQuery,
  SalesQuery,
  SalesReports,
} from '../../reports/index.js';
import { withApplication } from '../application.js';
import { type OutputOptions, print } from '../output.js';

interface Options extends OutputOptions {
  format?: string;
  product?: string;
}

export function sales(options: Options): Promise<void> {
  const query = validate(SalesQuery, options);
  return printReport(options, (app) => app.get(SalesReports).sales(query));
}

export function taxes(options: Options): Promise<void> {
  const query = validate(ReportQuery, options);
  return printReport(options, (app) => app.get(SalesReports).taxes(query));
}

export function occupancy(options: Options): Promise<void> {
  const query = validate(OccupancyQuery, options);
  return printReport(options, async (app) => {
    const productId = options.product && (await app.get(ProductFinder).idOf(options.product));
    return app.get(OccupancyReport).run({ ...query, product_id: productId });
  });
}

async function printReport(
  { json, format }: Options,
  run: (app: INestApplicationContext) => Promise<Report>,
): Promise<void> {
  const report = await withApplication(run);
  if (format === 'csv') process.stdout.write(await csvOf(report));
  else print({ json: json ?? format === 'json' }, { data: report.rows }, tableOf(report));
}

/** Text goes to the left of its column and figures to the right, each with its heading. */
function tableOf(report: Report): string {
  const rows = cellsOf(report).map((cells) =>
    cells.map((cell) => ({ ...cell, value: cell.value.replace(/\p{Cc}/gu, ' ') })),
  );
  const pads = report.columns.map((_, column) => {
    const width = Math.max(...rows.map((cells) => cells[column]?.value.length ?? 0));
    const isText = rows.every((cells) => cells[column]?.isText);
    return (value: string) => (isText ? value.padEnd(width) : value.padStart(width));
  });
  return rows
    .map((cells) =>
      cells
        .map(({ value }, column) => pads[column]?.(value))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
