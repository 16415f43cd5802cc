import { z } from 'zod';
import { line, oneOf, Slug } from '../../platform/index.js';
import { PROPERTY_TYPES } from '../rules/property-rules.js';

export const UpdatePropertyDto = z
  .strictObject({ name: line(), slug: Slug, type: oneOf(PROPERTY_TYPES) })
  .partial();
export type UpdatePropertyDto = z.output<typeof UpdatePropertyDto>;

export const NewPropertyDto = UpdatePropertyDto.required({ name: true });
export type NewPropertyDto = z.output<typeof NewPropertyDto>;
