import { snakeCase } from '../../platform/index.js';
import type { Product } from '../product-store/product.entity.js';

/** The SQL type of every field but `stock`, which only the ledger writes. */
const OWN_FIELDS: Record<Exclude<keyof Product, 'stock'>, string> = {
  id: 'uuid',
  type: 'text',
  state: 'text',
  masterId: 'uuid',
  variantOrder: 'int',
  name: 'text',
  slug: 'text',
  sku: 'text',
  excerpt: 'text',
  description: 'text',
  extTitle: 'text',
  metaKeywords: 'text',
  metaDescription: 'text',
  meta: 'jsonb',
  properties: 'jsonb',
  weight: 'float8',
  height: 'float8',
  width: 'float8',
  length: 'float8',
  maxPerCart: 'int',
  externalUrl: 'text',
  taxCategory: 'text',
  requiresShipping: 'boolean',
  manageStock: 'boolean',
  bookingUnit: 'text',
  bookingTimeZone: 'text',
  bookingMinUnits: 'int',
  bookingMaxUnits: 'int',
  bookingBufferMinutes: 'int',
  bookingLeadMinutes: 'int',
  bookingMaxGuests: 'int',
  bookingCheckIn: 'text',
  bookingCheckOut: 'text',
  bookingOpeningHours: 'jsonb',
  bookingSlotMinutes: 'int',
  bookingHorizonDays: 'int',
  bookingDepositPercent: 'float8',
  bookingCancellation: 'jsonb',
  pricingStrategy: 'text',
  reassign: 'boolean',
};

/** A comma-separated list with a piece of SQL for each field. */
export function eachField(sql: (column: string, field: string, type: string) => string): string {
  return Object.entries(OWN_FIELDS)
    .map(([field, type]) => sql(snakeCase(field), `"${field}"`, type))
    .join(', ');
}
