import { z } from 'zod';
import { iso, ModelRefView, Timestamp, Uuid } from '../../../platform/index.js';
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

export function stockEntryView(entry: StockEntry): StockEntryView {
  return {
    id: entry.id,
    product_id: entry.productId,
    type: entry.type,
    quantity: Math.abs(entry.change),
    change: entry.change,
    stock: entry.balance,
    note: entry.note,
    reference: entry.reference,
    created_at: iso(entry.createdAt),
  };
}
