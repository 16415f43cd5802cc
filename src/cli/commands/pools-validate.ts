import { PoolsService, ProductFinder } from '../../catalog/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export async function run(names: string[], options: OutputOptions): Promise<void> {
  const products = await withApplication(async (app) => {
    const ids = await Promise.all(names.map((name) => app.get(ProductFinder).idOf(name)));
    return app.get(PoolsService).checkAll(ids);
  });
  const errors = products.flatMap((product) => product.errors);
  const warnings = products.flatMap((product) => product.warnings);
  const lines = products.flatMap((product) => [
    ...product.errors.map(({ message }) => `error    ${product.name}: ${message}`),
    ...product.warnings.map(({ message }) => `warning  ${product.name}: ${message}`),
  ]);
  const summary = `Checked ${count(products.length, 'product')}: ${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}.`;
  print(options, { valid: errors.length === 0, errors, warnings, products }, [...lines, summary].join('\n'));
  if (errors.length > 0) process.exitCode = 1;
}
