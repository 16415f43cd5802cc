import { z } from 'zod';
import { iso, ModelRefView, Timestamp, Uuid } from '../../platform/index.js';
import { ENTRY_TYPES, type StockEntry } from './stock-entry.js';

export const StockEntryView = z
  .object({
    id: Uuid,
    product_id: Uuid,
    type: z.enum(ENTRY_TYPES),
    quantity: z.int(),
    change: z.int().describe('The quantity, with its sign'),
    stock: z.int().describe('Units on hand after this entry'),
    note: z.string().nullable(),
    reference: z.union([ModelRefView, z.string()]).nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'StockEntry' });
export type StockEntryView = z.output<typeof StockEntryView>;

export function stockEntryView({
  id,
  productId,
  type,
  change,
  balance,
  note,
  reference,
  createdAt,
}: StockEntry): StockEntryView {
  return {
    id,
    product_id: productId,
    type,
    quantity: Math.abs(change),
    change,
    stock: balance,
    note,
    reference,
    created_at: iso(createdAt),
  };
}
