import { z } from 'zod';
import { line } from '../../platform/index.js';
import { Slug } from '../products/slug-rules.js';
import { PROPERTY_TYPES } from './property-rules.js';

export const UpdatePropertyDto = z
  .strictObject({ name: line(), slug: Slug, type: z.enum(PROPERTY_TYPES) })
  .partial();
export type UpdatePropertyDto = z.output<typeof UpdatePropertyDto>;

export const NewPropertyDto = UpdatePropertyDto.required({ name: true });
export type NewPropertyDto = z.output<typeof NewPropertyDto>;
