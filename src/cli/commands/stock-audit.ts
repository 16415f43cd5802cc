import { Command } from 'commander';
import { StockAudit } from '../../catalog/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export const stockAudit = new Command('stock:audit')
  .description("prove that stock is its ledger's sum and is never claimed beyond; fails if not")
  .option('--json', 'print JSON')
  .action(async (options: OutputOptions) => {
    const { products, findings } = await withApplication((app) => app.get(StockAudit).run());
    const ok = findings.length === 0;
    const summary = `Audited ${count(products, 'product')}: ${ok ? 'all is in order' : count(findings.length, 'fault')}.`;
    print(
      options,
      {
        ok,
        products,
        findings: findings.map(({ productId, code, message }) => ({ product_id: productId, code, message })),
      },
      [...findings.map(({ message }) => message), summary].join('\n'),
    );
    if (!ok) process.exitCode = 1;
  });
