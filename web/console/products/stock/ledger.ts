import { api, byId } from '../../../api/client';
import { isRefusal } from '../../../api/problems';
import type { BodyOf } from '../../../api/types';
import { FieldError } from '../../../ui/form-faults';
import type { Product } from '../parts/product';

type Adjustment = BodyOf<'post', '/api/products/{id}/stock'>;

export async function adjustStock({ id }: Product, body: Adjustment): Promise<void> {
  try {
    await api.POST('/api/products/{id}/stock', { ...byId(id), body });
  } catch (error) {
    if (!isRefusal(error, 'stock_claimed')) throw error;
    throw new FieldError('quantity', 'would leave fewer than are reserved or booked');
  }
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
