import { api, byId } from '../../api/client';
import { reworded } from '../../api/problems';

const inTheWay = reworded(
  'stock_claimed',
  'Someone has booked or is holding it in that time. Move them first, or close less.',
);

export function closeDates(
  productId: string,
  { from, until, note }: { from: string; until: string; note: string },
): Promise<unknown> {
  const body = { from, until, note: note.trim() || null };
  return api.POST('/api/products/{id}/blackouts', { ...byId(productId), body }).catch(inTheWay);
}
