/** What an export writes of a product: its stored values, in a form that reads back as the same. */
import { canHaveStock } from '../../catalog/index.js';
import type { CategoryTree } from '../category-tree.js';
import { toCell } from '../csv/cell-text.js';
import type { ExportOptions } from '../import.dto.js';
import { type ImportField, FIELD_NAMES, FIELDS } from '../reading/fields.js';
import type { Money } from '../values/money.js';
import { numberCell } from '../values/numbers.js';
import type { ExportRow } from './export.queries.js';

type Value = string | number | boolean | Date | null | undefined;

/** Other columns say the same. */
const NOT_EXPORTED = ['currency', 'booking', 'properties'] as const;
type Exported = Exclude<ImportField, (typeof NOT_EXPORTED)[number]>;

export interface ExportContext extends ExportOptions {
  readonly money: Money;
  readonly categories: CategoryTree;
  readonly propertySlugs: readonly string[];
  /** The fields that no product needs. */
  readonly unused: readonly string[];
}

export class ExportColumns {
  readonly headers: string[];
  private readonly fields: Exported[];

  constructor(private readonly context: ExportContext) {
    const { with_stock, unused, propertySlugs } = context;
    const omitted = new Set<string>([...NOT_EXPORTED, ...unused, with_stock ? '' : 'stock']);
    this.fields = FIELD_NAMES.filter((field): field is Exported => !omitted.has(field));
    this.headers = [...this.fields, ...propertySlugs.map((slug) => `property:${slug}`)];
  }

  cellsOf(row: ExportRow): string[] {
    const values = valuesOf(row, this.context.categories);
    const properties = new Map(Object.entries(row.product.properties));
    return [
      ...this.fields.map((field) => this.cell(values[field], FIELDS[field] === 'money')),
      ...this.context.propertySlugs.map((slug) => this.cell(properties.get(slug))),
    ];
  }

  private cell(value: Value, isMoney = false): string {
    const { money, decimal } = this.context;
    if (value == null) return '';
    if (value instanceof Date) return value.toISOString();
    if (typeof value !== 'number') return toCell(String(value));
    return toCell(isMoney ? money.cell(value, decimal) : numberCell(value, decimal));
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
