import { Command } from 'commander';
import { OccupancyService, ProductFinder } from '../../catalog/index.js';
import { MomentText, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { drawOccupancy } from '../occupancy-chart.js';
import { type OutputOptions, print } from '../output.js';

export const occupancy = new Command('occupancy')
  .description("draw a product's or a pool's bookings: a row an item, a column a day")
  .argument('<product>', 'its id, SKU or slug')
  .option('--from <date>', 'the first date (default: today)')
  .option('--until <date>', 'the last date (default: four weeks on)')
  .option('--json', 'print JSON')
  .action(async (product: string, options: OutputOptions & { from?: string; until?: string }) => {
    const from = validate(MomentText.optional(), options.from, '--from');
    const until = validate(MomentText.optional(), options.until, '--until');
    const chart = await withApplication(async (app) =>
      app.get(OccupancyService).chart(await app.get(ProductFinder).idOf(product), from, until),
    );
    print(options, chart, drawOccupancy(chart, process.stdout.isTTY ? process.stdout.columns : Infinity));
  });
