import { type Offer, saleRefusal, type Shelf, type Stay, stayFor } from '../catalog/index.js';
import { momentOf, Problem } from '../platform/index.js';
import type { OrderLine } from './order.js';

/** What to ask of today's catalogue to get a line as it was sold. It throws a 409 if that can no longer be had. */
export function questionOf(line: OrderLine, shelf: Shelf): { offer: Offer; stay: Stay | null } {
  const offer = line.kind === 'bundle' ? bundleAsSold(line, shelf) : present(line, line.kind, shelf);
  if (saleRefusal(offer)) throw unavailable(line, 'is no longer on sale');
  if (line.from === null || line.until === null) {
    if (offer.isDated) throw unavailable(line, 'is now booked by date');
    return { offer, stay: null };
  }
  if (line.until <= shelf.now) throw unavailable(line, 'was booked for a period that is over');
  const stay = stayFor(offer, { from: momentOf(line.from), until: momentOf(line.until) });
  if (!stay) throw unavailable(line, 'is no longer booked by date');
  return { offer, stay };
}

/** The customer paid for the components of that day, whatever the bundle holds by now. */
function bundleAsSold(line: OrderLine, shelf: Shelf): Offer {
  const parts = line.components.map((component) => ({
    ...present(component, 'single', shelf),
    quantity: component.quantity,
  }));
  return { ...present(line, null, shelf), kind: 'bundle', stock: Infinity, parts };
}

type Sold = Pick<OrderLine, 'productId' | 'name'>;

function present(sold: Sold, kind: Offer['kind'] | null, { offers }: Shelf): Offer {
  const offer = offers.get(sold.productId);
  if (!offer) throw unavailable(sold, 'has been deleted');
  if (kind && offer.kind !== kind) throw unavailable(sold, 'has become another kind of product');
  return offer;
}

function unavailable({ productId, name }: Sold, cause: string): Problem {
  return new Problem('product_unavailable', `${name} ${cause}.`, { product_id: productId });
}
