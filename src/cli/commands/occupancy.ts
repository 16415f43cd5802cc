import { OccupancyService, ProductFinder } from '../../catalog/index.js';
import { MomentText, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { drawOccupancy } from '../occupancy-chart.js';
import { type OutputOptions, print } from '../output.js';

export async function run(
  product: string,
  options: OutputOptions & { from?: string; until?: string },
): Promise<void> {
  const from = validate(MomentText.optional(), options.from, '--from');
  const until = validate(MomentText.optional(), options.until, '--until');
  const chart = await withApplication(async (app) =>
    app.get(OccupancyService).chart(await app.get(ProductFinder).idOf(product), from, until),
  );
  print(options, chart, drawOccupancy(chart, process.stdout.isTTY ? process.stdout.columns : Infinity));
}
