/** Which product each row is about. */
import { labelOf } from '../../catalog/index.js';
import { baseSlug, slugKey } from '../../platform/index.js';
import { plainSku } from '../cell-text.js';
import { type Faults, quoted } from '../faults.js';
import type { SheetRow } from '../reading/sheet.js';
import type { ProductLookup } from './product-lookup.js';
import type { Stored } from './draft.js';

type KeyField = 'id' | 'sku' | 'slug';
const KEY_FIELDS: readonly KeyField[] = ['id', 'sku', 'slug'];

/**
 * The slug of its name stands in for a missing key. But where the other goods have a key, a row without one
 * is more likely a heading or a total than a product.
 */
export function slugToFind({
  values: { id, sku, slug, name, type = 'simple' },
}: SheetRow): string | undefined {
  if (slug || id || sku || !name) return slug ?? undefined;
  const hasKeyColumn = sku === null || slug === null;
  return type === 'variation' || (hasKeyColumn && type === 'simple') ? undefined : baseSlug(name, 'product');
}

export interface Match {
  /** With the SKU and the slug that it is found by. */
  readonly row: SheetRow;
  readonly stored: Stored | undefined;
}

export class Matcher {
  /** The row that first used each key. */
  private readonly seen = new Map<string, number>();

  /** `padded` has the stored SKUs that begin with zeros, under the number that a spreadsheet makes of each. */
  constructor(
    private readonly stored: ProductLookup<Stored>,
    private readonly padded: ReadonlyMap<string, { sku: string; name: string | null }>,
    private readonly faults: Faults,
  ) {}

  /** Undefined if it can't be told. */
  match(row: SheetRow): Match | undefined {
    if (KEY_FIELDS.some((field) => row.unread.includes(field))) return undefined;
    const { id, sku } = row.values;
    const keys = { id, sku: sku && !this.stored.bySku.has(sku) ? plainSku(sku) : sku, slug: slugToFind(row) };
    const found = {
      id: keys.id ? this.stored.byId.get(keys.id) : undefined,
      sku: keys.sku ? this.stored.bySku.get(keys.sku) : undefined,
      slug: keys.slug ? this.stored.bySlug.get(keys.slug) : undefined,
    };
    // A new SKU beside the slug of a product that has another is a copied row, not a change of SKU.
    const stored = found.id ?? found.sku ?? (keys.sku && found.slug?.product.sku ? undefined : found.slug);
    const fault =
      this.keyFault(row, keys, found, stored) ?? nameFault(row, stored) ?? this.zerosFault(row, stored);
    if (fault) {
      this.faults.add(row.number, ...fault);
      return undefined;
    }
    if (keys.sku === sku && keys.slug === (row.values.slug ?? undefined)) return { row, stored };
    return { row: { ...row, values: { ...row.values, ...keys } }, stored };
  }

  private keyFault(
    row: SheetRow,
    keys: Record<KeyField, string | null | undefined>,
    found: Record<KeyField, Stored | undefined>,
    stored: Stored | undefined,
  ): [field: string, message: string] | undefined {
    const given = KEY_FIELDS.filter((field) => keys[field]);
    const [first] = given;
    if (!first) return ['sku', 'The row has no SKU or slug to know its product by.'];
    for (const field of given) {
      const key = `${field === 'sku' ? 'SKU' : field} ${keys[field] ?? ''}`;
      const earlier = this.firstUse(key, row);
      if (earlier) return [field, `Row ${earlier} has the ${key} too.`];
      const owner = found[field];
      if (owner && owner !== stored)
        return [field, `Another product, ${labelOf(owner.product)}, has the ${key}.`];
    }
    const earlier = stored && this.firstUse(stored.product.id, row);
    return earlier ? [first, `Row ${earlier} is about the same product.`] : undefined;
  }

  private firstUse(key: string, { number }: SheetRow): number | undefined {
    const earlier = this.seen.get(key);
    if (!earlier) this.seen.set(key, number);
    return earlier;
  }

  private zerosFault(
    { values: { sku, name } }: SheetRow,
    stored: Stored | undefined,
  ): [string, string] | undefined {
    const twin = sku && !stored ? this.padded.get(sku) : undefined;
    if (!twin || (name && name !== twin.name)) return undefined;
    return [
      'sku',
      `This looks like the SKU ${twin.sku}, whose leading zeros a spreadsheet has dropped. Format the column as text.`,
    ];
  }
}

/** A product that was found by name alone must really have that name, and no SKU that the row would wipe. */
function nameFault({ values }: SheetRow, stored: Stored | undefined): [string, string] | undefined {
  if (!stored || values.id || values.sku || values.slug) return undefined;
  const { name, sku, slug } = stored.product;
  if (slugKey(name ?? '') === slugKey(values.name ?? '') && (sku === null || values.sku !== null))
    return undefined;
  return [
    'slug',
    `Another product, ${quoted(name ?? '')}, has the slug ${slug ?? ''}. Give this row a slug or a SKU.`,
  ];
}
