/** What an export writes of a product: its stored values, in a form that reads back as the same. */
import { canHaveStock } from '../../catalog/index.js';
import type { CategoryTree } from '../category-tree.js';
import type { ExportOptions } from '../import.dto.js';
import type { PropertyDefinition } from '../reading/columns.js';
import { type ImportField, FIELD_NAMES, FIELDS, LINK_FIELDS } from '../reading/fields.js';
import type { ExportRow } from './export.queries.js';

export type Value = string | number | boolean | Date | null | undefined;

/** Other columns say the same. */
const REDUNDANT = ['currency', 'booking', 'properties'] as const;
type Exported = Exclude<ImportField, (typeof REDUNDANT | typeof LINK_FIELDS)[number]>;

export interface ExportContext extends ExportOptions {
  readonly categories: CategoryTree;
  readonly properties: readonly PropertyDefinition[];
  /** The fields that no product needs. */
  readonly unused: readonly string[];
}

export class ExportColumns {
  readonly all: { header: string; isText: boolean }[];
  private readonly fields: Exported[];

  constructor(private readonly context: ExportContext) {
    const { with_stock, unused, properties } = context;
    const omitted = new Set<string>([...REDUNDANT, ...LINK_FIELDS, ...unused, with_stock ? '' : 'stock']);
    this.fields = FIELD_NAMES.filter((field): field is Exported => !omitted.has(field));
    this.all = [
      ...this.fields.map((header) => ({ header, isText: !/^(money|number|flag)$/.test(FIELDS[header]) })),
      ...properties.map(({ slug, type }) => ({ header: `property:${slug}`, isText: type === 'text' })),
    ];
  }

  cellsOf<Cell>(row: ExportRow, cellOf: (value: Value, isMoney: boolean) => Cell): Cell[] {
    const values = valuesOf(row, this.context.categories);
    const properties = new Map(Object.entries(row.product.properties));
    return [
      ...this.fields.map((field) => cellOf(values[field], FIELDS[field] === 'money')),
      ...this.context.properties.map(({ slug }) => cellOf(properties.get(slug), false)),
    ];
  }
}

function valuesOf(row: ExportRow, categories: CategoryTree): Record<Exported, Value> {
  const { product } = row;
  const { sku, slug, type } = product;
  const hasLevel = !row.isBundle && (product.manageStock || product.stock > 0);
  return {
    sku,
    slug,
    type,
    state: product.state,
    name: product.name,
    excerpt: product.excerpt,
    description: product.description,
    weight: product.weight,
    height: product.height,
    width: product.width,
    length: product.length,
    id: sku === null && slug === null ? product.id : null,
    master: row.masterSlug,
    pool: row.poolSlugs.join('|') || null,
    category: row.categoryIds.map((id) => categories.nameOf(id)).join('|') || null,
    price: row.unitAmount,
    original_price: row.originalAmount,
    sale_price: row.saleUnitAmount,
    sale_from: row.saleFrom,
    sale_until: row.saleUntil,
    manage_stock: canHaveStock(type) ? product.manageStock : null,
    stock: hasLevel ? product.stock : null,
    max_per_cart: product.maxPerCart,
    ext_title: product.extTitle,
    meta_keywords: product.metaKeywords,
    meta_description: product.metaDescription,
    meta: Object.keys(product.meta).length > 0 ? JSON.stringify(product.meta) : null,
    external_url: product.externalUrl,
    tax_category: product.taxCategory,
    requires_shipping: product.requiresShipping,
    'booking.unit': product.bookingUnit,
    'booking.time_zone': product.bookingTimeZone,
    'booking.min_units': product.bookingMinUnits,
    'booking.max_units': product.bookingMaxUnits,
    'booking.buffer_minutes': product.bookingBufferMinutes,
    'booking.lead_minutes': product.bookingLeadMinutes,
    'booking.max_guests': product.bookingMaxGuests,
    'booking.check_in': product.bookingCheckIn,
    'booking.check_out': product.bookingCheckOut,
    'booking.opening_hours': product.bookingOpeningHours && JSON.stringify(product.bookingOpeningHours),
    'booking.slot_minutes': product.bookingSlotMinutes,
    'booking.horizon_days': product.bookingHorizonDays,
    'booking.deposit_percent': product.bookingDepositPercent,
    'booking.cancellation': product.bookingCancellation && JSON.stringify(product.bookingCancellation),
    pricing_strategy: product.pricingStrategy,
    reassign: type === 'pool' ? product.reassign : null,
  };
}
