import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { PROPERTY_TYPES } from '../rules/property-rules.js';
import type { Property } from './property.entity.js';

export const PropertyView = z
  .object({
    id: Uuid,
    name: z.string(),
    slug: z.string(),
    type: z.enum(PROPERTY_TYPES),
    created_at: Timestamp,
  })
  .meta({ id: 'Property' });
export type PropertyView = z.output<typeof PropertyView>;

export function propertyView({ id, name, slug, type, createdAt }: Property): PropertyView {
  return { id, name, slug, type, created_at: iso(createdAt) };
}
