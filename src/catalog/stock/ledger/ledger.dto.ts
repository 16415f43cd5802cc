import { z } from 'zod';
import { line, ModelRefDto, oneOf, Uuid } from '../../../platform/index.js';
import { ADJUSTMENT_TYPES } from './stock-entry.js';

export const Note = z.string().max(2000).nullish();

export const MAX_ADJUSTMENT = 1_000_000_000;

export const AdjustmentDto = z.strictObject({
  type: oneOf(ADJUSTMENT_TYPES),
  quantity: z.int().min(1).max(MAX_ADJUSTMENT),
  note: Note,
  reference: z.union([ModelRefDto, line()], 'must be text, or an object with a type and an id').nullish(),
});
export type AdjustmentDto = z.output<typeof AdjustmentDto>;

export const ProductAdjustment = AdjustmentDto.extend({ product_id: Uuid });
export type NewAdjustment = z.input<typeof ProductAdjustment>;
