/** Fits an export to what the shop has already, so that it changes the products that an earlier one brought, and no others. */
import { labelOf } from '../../catalog/index.js';
import { forEachInTurns } from '../batches.js';
import type { ProductKeys } from '../entries.queries.js';
import { quoted } from '../faults.js';
import type { HeldSkus } from '../reading/made-skus.js';
import type { Sheet, SheetRow } from '../reading/sheet.js';
import { Counterparts, skuIn } from './counterparts.js';
import { numberedSlug } from './numbered-slug.js';

/** The entry of `meta` that tells a tax category that an export gave from one that was chosen here. */
export const TAX_ENTRY = 'imported_tax_category';

export async function fitToShop(
  sheet: Sheet,
  stored: readonly ProductKeys[],
  idEntry: string | undefined,
): Promise<HeldSkus> {
  const hasHandles = sheet.columns.read.some(({ field }) => field === 'slug');
  const counterparts = new Counterparts(stored, idEntry);
  await counterparts.find(sheet.rows, hasHandles);
  if (!hasHandles) await keepSlugs(sheet.rows, counterparts);
  await forEachInTurns([...counterparts.ofRows], ([row, product]) => {
    row.values.id = product.id;
    if (row.values.tax_category === null && product.taxCategory !== product.importedTaxCategory)
      row.values.tax_category = undefined;
    checkFamily(sheet, row, product, counterparts);
  });
  await forEachInTurns(sheet.rows, (row) => {
    const [other] = counterparts.byForeignId.get(counterparts.foreignIdOf(row)) ?? [];
    if (!other || row.values.master || counterparts.ofRows.has(row)) return;
    const message = `${labelOf(other)} came with the same ID, but has another name and SKU, so this is a new product.`;
    sheet.columns.warnings.add('changed', { row: row.number }, message);
  });

  return {
    all: counterparts.bySku,
    of: (row) => counterparts.ofRows.get(row)?.sku ?? undefined,
    holderOf(sku) {
      const holder = counterparts.bySku.get(sku);
      const row = holder && counterparts.rowsOf.get(holder);
      // One that this very file gives up would be free on a second run, so that is left to be refused.
      if (!holder || (row && (skuIn(row) ?? sku) !== sku)) return undefined;
      return holder.name ?? 'A variant in the shop';
    },
  };
}

/** Where slugs are made from names, a product keeps its own when it is renamed, and a new one takes nobody's. */
async function keepSlugs(rows: readonly SheetRow[], counterparts: Counterparts): Promise<void> {
  const taken = new Set([...rows.map(({ values }) => values.slug), ...counterparts.bySlug.keys()]);
  const changed = new Map<string, string>();
  await forEachInTurns(rows, (row) => {
    const { slug } = row.values;
    if (!slug) return;
    let own = counterparts.ofRows.get(row)?.slug;
    if (!own && counterparts.bySlug.has(slug))
      own = numberedSlug(slug, counterparts.foreignIdOf(row) ?? row.number, taken);
    if (own && own !== slug) changed.set(slug, own);
  });
  if (changed.size === 0) return;
  const now = (slug: string): string => changed.get(slug) ?? slug;
  await forEachInTurns(rows, ({ values }) => {
    for (const field of ['slug', 'master'] as const) values[field] &&= now(values[field]);
    for (const field of ['related', 'upsell', 'cross_sell'] as const)
      values[field] &&= values[field].map(now);
  });
}

function checkFamily(
  { columns: { faults, warnings } }: Sheet,
  row: SheetRow,
  product: ProductKeys,
  counterparts: Counterparts,
): void {
  const { byMaster, rowsOf } = counterparts;
  const { type = product.type } = row.values;
  if ((type === 'variable') !== (product.type === 'variable')) {
    const change =
      type === 'variable' ? 'no variants here, and has some' : 'variants here, and is one product';
    faults.add(
      row.number,
      null,
      `${labelOf(product)} has ${change} in the file. Delete it here to have it made anew, or take its rows out of the file.`,
    );
    // The rows are then left alone, and nothing that follows from this is a second fault.
    for (const { unread } of [row, ...counterparts.variantsOf(row)]) unread.push('slug');
    return;
  }
  const missing = row.values.type ? (byMaster.get(product.id) ?? []).filter((it) => !rowsOf.has(it)) : [];
  for (const variant of missing)
    warnings.add(
      'not_listed',
      { row: row.number },
      `The variant ${quoted(variant.sku ?? variant.id)} isn't in the file, and stays as it is. Delete it if it is no longer sold.`,
    );
}
