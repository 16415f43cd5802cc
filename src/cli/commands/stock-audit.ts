import { StockAudit } from '../../catalog/index.js';
import { OrderAudit } from '../../orders/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export async function run(options: OutputOptions): Promise<void> {
  const [{ products, findings: inStock }, inOrders] = await withApplication((app) =>
    Promise.all([app.get(StockAudit).run(), app.get(OrderAudit).run()]),
  );
  const findings = [
    ...inStock.map(({ productId, ...finding }) => ({ product_id: productId, ...finding })),
    ...inOrders.map(({ productId, orderId, ...finding }) => ({
      product_id: productId,
      order_id: orderId,
      ...finding,
    })),
  ];
  const ok = findings.length === 0;
  const summary = `Audited ${count(products, 'product')}: ${ok ? 'all is in order' : count(findings.length, 'fault')}.`;
  print(options, { ok, products, findings }, [...findings.map(({ message }) => message), summary].join('\n'));
  if (!ok) process.exitCode = 1;
}
