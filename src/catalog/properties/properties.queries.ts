import { statement } from '../../platform/index.js';
import type { PropertyType } from '../rules/property-rules.js';

type TypeRow = { slug: string; type: PropertyType };

const TYPES = 'SELECT slug, type FROM properties WHERE slug = ANY($1::text[])';

export const propertyTypes = statement<[slugs: string[]], TypeRow>(TYPES);

/** The properties stay as they are until the transaction ends. */
export const keepPropertyTypes = statement<[slugs: string[]], TypeRow>(`${TYPES} ORDER BY id FOR KEY SHARE`);

export const productUsing = statement<[slug: string], { id: string; label: string }>(
  'SELECT id, coalesce(name, sku) AS label FROM products WHERE properties ? $1 LIMIT 1',
);
