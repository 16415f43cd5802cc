import { api, byId } from '../../../api/client';
import { reworded } from '../../../api/problems';
import type { BodyOf } from '../../../api/types';
import type { Product } from '../parts/product';

type Adjustment = BodyOf<'post', '/api/products/{id}/stock'>;

export async function adjustStock({ id }: Product, body: Adjustment): Promise<void> {
  await api
    .POST('/api/products/{id}/stock', { ...byId(id), body })
    .catch(reworded('stock_claimed', 'would leave fewer than are reserved or booked', 'quantity'));
}

/** Enters the difference between what was counted and the stock that the screen shows. */
export async function correctStock(
  product: Product,
  counted: number,
  { note, reference }: Pick<Adjustment, 'note' | 'reference'> = {},
): Promise<void> {
  const change = counted - (product.stock ?? 0);
  if (change === 0) return;
  const type = change > 0 ? 'increase' : 'decrease';
  await adjustStock(product, { type, quantity: Math.abs(change), note: note ?? 'Counted', reference });
}
