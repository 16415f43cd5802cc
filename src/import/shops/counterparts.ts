/** Which of the shop's products the rows of an export are about, when an earlier export has brought them. */
import { slugKey } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { plainSku } from '../cell-text.js';
import type { ProductKeys } from '../entries.queries.js';
import { addTo } from '../groups.js';
import type { SheetRow } from '../reading/sheet.js';

type Find = (row: SheetRow) => ProductKeys | undefined;

export function skuIn({ values: { sku } }: SheetRow): string | undefined {
  return (sku && plainSku(sku)) ?? undefined;
}

/**
 * A list of our own goes by SKUs. In another shop they may be missing, repeated or changed, so what that shop knows a
 * product by comes first: its id, its handle, and for a variant its options.
 */
export class Counterparts {
  readonly ofRows = new Map<SheetRow, ProductKeys>();
  readonly rowsOf = new Map<ProductKeys, SheetRow>();
  readonly bySku = new Map<string | undefined, ProductKeys>();
  readonly bySlug = new Map<string | null | undefined, ProductKeys>();
  readonly byMaster = new Map<string, ProductKeys[]>();
  readonly byForeignId = new Map<string | undefined, ProductKeys[]>();
  private readonly families = new Map<SheetRow, SheetRow[]>();
  private readonly byId = new Map<string | null | undefined, ProductKeys>();

  /** `idEntry` is the entry of `meta` that has the other shop's id. */
  constructor(
    stored: readonly ProductKeys[],
    private readonly idEntry: string | undefined,
  ) {
    for (const product of stored) {
      const { id, sku, slug, masterId, foreignId } = product;
      this.byId.set(id, product);
      if (sku !== null) this.bySku.set(sku, product);
      if (slug !== null) this.bySlug.set(slug, product);
      if (masterId !== null) addTo(this.byMaster, masterId, product);
      else if (foreignId !== null) addTo(this.byForeignId, foreignId, product);
    }
  }

  foreignIdOf({ metaEntries }: SheetRow): string | undefined {
    const id = this.idEntry === undefined ? undefined : metaEntries?.[this.idEntry];
    return typeof id === 'string' ? id : undefined;
  }

  variantsOf(row: SheetRow): SheetRow[] {
    return this.families.get(row) ?? [];
  }

  /** `hasHandles` says that the slugs are the other shop's own, and not made from names. */
  async find(rows: readonly SheetRow[], hasHandles: boolean): Promise<void> {
    const families = new Map<unknown, SheetRow[]>();
    for (const row of rows) if (row.values.master) addTo(families, row.values.master, row);
    const heads = rows.filter(({ values }) => !values.master);
    for (const row of heads) this.families.set(row, families.get(row.values.slug) ?? []);

    const bySlug: Find = (row) => {
      const product = this.bySlug.get(row.values.slug);
      const isOther = hasHandles
        ? product?.sku && skuIn(row) && !isAlike(row, product)
        : product?.foreignId && this.foreignIdOf(row);
      return isOther ? undefined : product;
    };
    const bySku: Find = (row) => {
      const masters = this.variantsOf(row).map((it) => this.byId.get(this.bySku.get(skuIn(it))?.masterId));
      // Under another handle and another name, it is another product with the same SKU.
      return [this.bySku.get(skuIn(row)), ...masters].find(
        (product) => product && (!hasHandles || !row.values.slug || hasNameOf(row, product)),
      );
    };
    for (const find of [this.byForeignIdAmong(heads), ...(hasHandles ? [bySlug, bySku] : [bySku, bySlug])])
      await forEachInTurns(heads, (row) => this.pair(row, find));
    await forEachInTurns([...this.ofRows], ([row, { id }]) =>
      this.findVariants(this.variantsOf(row), this.byMaster.get(id) ?? []),
    );
  }

  /** Two shops use the same numbers. So an id counts by itself only if most of the file bears out that it is one shop. */
  private byForeignIdAmong(rows: readonly SheetRow[]): Find {
    const candidates = (row: SheetRow): ProductKeys[] => this.byForeignId.get(this.foreignIdOf(row)) ?? [];
    const alike: Find = (row) => candidates(row).find((product) => isAlike(row, product));
    const known = rows.filter((row) => candidates(row).length > 0);
    const isOneShop =
      known.filter(alike).length * 2 >= known.length &&
      [...this.byForeignId.values()].every(({ length }) => length === 1);
    return isOneShop ? (row) => candidates(row)[0] : alike;
  }

  private findVariants(rows: readonly SheetRow[], stored: readonly ProductKeys[]): void {
    const options = [...new Set(rows.flatMap(({ propertySlugs }) => [...propertySlugs]))];
    const optionsIn = (properties: Record<string, unknown> = {}): unknown =>
      options.length > 0 && JSON.stringify(options.map((slug) => properties[slug]));
    const keys: [ofRow: (row: SheetRow) => unknown, ofProduct: (product: ProductKeys) => unknown][] = [
      [(row) => this.foreignIdOf(row), ({ foreignId }) => foreignId],
      [({ values }) => optionsIn(values.property), ({ properties }) => optionsIn(properties)],
      [skuIn, ({ sku }) => sku],
    ];
    for (const [ofRow, ofProduct] of keys) {
      const byKey = new Map(stored.filter(ofProduct).map((product) => [ofProduct(product), product]));
      for (const row of rows) this.pair(row, () => byKey.get(ofRow(row)));
    }
  }

  private pair(row: SheetRow, find: Find): void {
    const product = this.ofRows.has(row) ? undefined : find(row);
    if (!product || this.rowsOf.has(product)) return;
    this.ofRows.set(row, product);
    this.rowsOf.set(product, row);
  }
}

function hasNameOf({ values: { name } }: SheetRow, product: ProductKeys): boolean {
  return name === product.name || (!!name && slugKey(name) === slugKey(product.name ?? ''));
}

function isAlike(row: SheetRow, product: ProductKeys): boolean {
  return skuIn(row) === product.sku || hasNameOf(row, product);
}
