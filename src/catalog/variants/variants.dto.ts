import { z } from 'zod';
import { NewProductDto, Sku } from '../products/products.dto.js';

export const NewVariantDto = NewProductDto.extend({ type: z.literal('variation').optional(), sku: Sku });
export type NewVariantDto = z.output<typeof NewVariantDto>;
