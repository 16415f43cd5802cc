import {
  AdjustmentDto,
  MAX_ADJUSTMENT,
  ProductFinder,
  stockEntryView,
  StockService,
} from '../../catalog/index.js';
import { integerText, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { type OutputOptions, print } from '../output.js';

interface Options extends OutputOptions {
  type?: string;
  note?: string;
  reference?: string;
}

const Change = integerText(-MAX_ADJUSTMENT, MAX_ADJUSTMENT).refine((units) => units !== 0, 'must not be 0');

export async function run(product: string, quantity: string, options: Options): Promise<void> {
  const change = validate(Change, quantity, 'quantity');
  const { note, reference } = options;
  const type = options.type?.trim().toLowerCase() ?? (change < 0 ? 'decrease' : 'increase');
  const adjustment = validate(AdjustmentDto, {
    type,
    quantity: type === 'decrease' ? Math.abs(change) : change,
    note,
    reference,
  });
  const entry = await withApplication(async (app) =>
    app.get(StockService).adjustOne(await app.get(ProductFinder).idOf(product), adjustment),
  );
  print(options, stockEntryView(entry), `${product} now has ${entry.balance} on hand.`);
}
