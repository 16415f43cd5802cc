import { type Sellable, saleRefusal, type ProductSnapshot, type Stay, stayFor } from '../catalog/index.js';
import { momentOf, Problem } from '../platform/index.js';
import type { OrderLine } from './order.js';

/** What to ask of today's catalogue to get a line as it was sold. It throws a 409 if that can no longer be had. */
export function periodAsSold(
  line: OrderLine,
  snapshot: ProductSnapshot,
): { sellable: Sellable; stay: Stay | null } {
  const sellable = line.kind === 'bundle' ? bundleAsSold(line, snapshot) : present(line, line.kind, snapshot);
  if (saleRefusal(sellable)) throw unavailable(line, 'is no longer on sale');
  if (line.from === null || line.until === null) {
    if (sellable.isDated) throw unavailable(line, 'is now booked by date');
    return { sellable, stay: null };
  }
  if (line.until <= snapshot.now) throw unavailable(line, 'was booked for a period that is over');
  const stay = stayFor(sellable, { from: momentOf(line.from), until: momentOf(line.until) });
  if (!stay) throw unavailable(line, 'is no longer booked by date');
  return { sellable, stay };
}

/** The customer paid for the components of that day, whatever the bundle holds by now. */
function bundleAsSold(line: OrderLine, snapshot: ProductSnapshot): Sellable {
  const parts = line.components.map((component) => ({
    ...present(component, 'single', snapshot),
    quantity: component.quantity,
  }));
  return { ...present(line, null, snapshot), kind: 'bundle', stock: Infinity, parts };
}

type Sold = Pick<OrderLine, 'productId' | 'name'>;

function present(sold: Sold, kind: Sellable['kind'] | null, { sellables }: ProductSnapshot): Sellable {
  const sellable = sellables.get(sold.productId);
  if (!sellable) throw unavailable(sold, 'has been deleted');
  if (kind && sellable.kind !== kind) throw unavailable(sold, 'has become another kind of product');
  return sellable;
}

function unavailable({ productId, name }: Sold, cause: string): Problem {
  return new Problem('product_unavailable', `${name} ${cause}.`, { product_id: productId });
}
