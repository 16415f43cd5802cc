import { Command } from 'commander';
import { PoolsService, ProductFinder } from '../../catalog/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export const poolsValidate = new Command('pools:validate')
  .description('check how pools, booking products and variants are set up; fails if one has an error')
  .argument('[products...]', 'ids, SKUs or slugs (default: all)')
  .option('--json', 'print JSON')
  .action(async (names: string[], options: OutputOptions) => {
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
    print(
      options,
      { valid: errors.length === 0, errors, warnings, products },
      [...lines, summary].join('\n'),
    );
    if (errors.length > 0) process.exitCode = 1;
  });
