import { statement } from '../../platform/index.js';
import type { Sibling } from './variant-rules.js';

export const variantsOf = statement<[masterId: string], Sibling & { variantOrder: number }>(
  'SELECT id, name, sku, properties, variant_order AS "variantOrder" FROM products WHERE master_id = $1 ORDER BY seq',
);

export const ownProperties = statement<[id: string], Pick<Sibling, 'properties'>>(
  'SELECT properties FROM products WHERE id = $1',
);
