import { baseSlug, Slug } from '../../platform/index.js';
import { forEachInTurns } from '../batches.js';
import { quoted } from '../faults.js';
import { addTo } from '../groups.js';
import type { TableRow } from '../table.js';
import { numberedSlug } from './numbered-slug.js';
import { type Cells, listIn, nameIn } from './woocommerce-values.js';

export interface Entry {
  readonly row: TableRow;
  /** WooCommerce's words, the first of which counts. */
  readonly types: readonly string[];
  readonly kind: 'variation' | 'variable' | 'other';
  readonly id: string | undefined;
  readonly sku: string | null | undefined;
  name: string | null | undefined;
  /** Only for a product that has no SKU to be known by. */
  slug?: string;
  /** For a variation, the last master above it that has its parent's SKU. */
  follows?: Entry;
}

/** The rows of an export, as they refer to each other: by SKU, or as `id:123`. */
export class WooCatalog {
  readonly entries: Entry[] = [];
  private readonly byReference = new Map<string, Entry>();
  /** The latest with each SKU, and with each SKU and name. */
  private readonly masters = new Map<string, Entry>();
  private readonly byParent = new Map<Entry | undefined, Entry[]>();

  private constructor(private readonly cells: Cells) {}

  static async of(cells: Cells): Promise<WooCatalog> {
    const catalog = new WooCatalog(cells);
    const slugs = new Set<string>();
    await forEachInTurns(await cells.rows(), (row) => catalog.add(row, slugs));
    await forEachInTurns(catalog.entries, (entry) => {
      if (entry.kind === 'variation') addTo(catalog.byParent, catalog.parentOf(entry), entry);
    });
    return catalog;
  }

  find(reference: string): Entry | undefined {
    return (
      this.byReference.get(reference.replace(/^id:\s*/i, 'id:')) ?? this.byReference.get(`id:${reference}`)
    );
  }

  /** Translations of a product share its SKU. A variation is named after its own, or else follows it. */
  parentOf({ row, name, follows }: Entry): Entry | undefined {
    const reference = this.cells.label(row, 'parent') ?? '';
    const stem = name?.includes(' - ') ? name.slice(0, name.lastIndexOf(' - ')) : name;
    const namesake = follows?.name === stem ? follows : this.masters.get(`${reference}\0${stem ?? ''}`);
    const parent = namesake ?? follows ?? this.find(reference);
    return parent?.kind === 'variable' ? parent : undefined;
  }

  /** In the order in which WooCommerce shows them. */
  variationsOf(parent: Entry): Entry[] {
    return (this.byParent.get(parent) ?? [])
      .map((entry) => ({ entry, position: this.cells.number(entry.row, 'position') ?? 0 }))
      .sort((one, other) => one.position - other.position)
      .map(({ entry }) => entry);
  }

  private add(row: TableRow, slugs: Set<string>): void {
    const { cells } = this;
    const types = listIn(cells.text(row, 'type')?.toLowerCase());
    const [type = cells.raw(row, 'parent') ? 'variation' : ''] = types;
    // Extensions have types such as variable-subscription and subscription_variation.
    const kind = type.includes('variation')
      ? 'variation'
      : type.startsWith('variable')
        ? 'variable'
        : 'other';
    const [id, sku, name] = [
      cells.word(row, 'id') || undefined,
      cells.code(row, 'sku'),
      cells.text(row, 'name'),
    ];
    const entry: Entry = { row, types, kind, id, sku, name: name && nameIn(name) };
    // A note below the table has its text where the ID belongs.
    if (name === null && kind !== 'variation' && (sku ?? /^\d+$/.test(id ?? ''))) {
      entry.name = sku ?? `Product ${id ?? ''}`;
      cells.warn('changed', row, 'name', `The product has no name, so it is called ${quoted(entry.name)}.`);
    }

    const given = Slug.safeParse(cells.raw(row, 'slug')).data;
    const isKnownBySku = kind !== 'variable' && sku && !this.byReference.has(sku);
    if (kind !== 'variation' && (given || (entry.name && !isKnownBySku)))
      entry.slug = numberedSlug(
        given ?? baseSlug(entry.name?.slice(0, 180) ?? '', 'product'),
        id ?? row.number,
        slugs,
      );
    for (const reference of [id && `id:${id}`, cells.label(row, 'sku')])
      if (reference && (this.byReference.get(reference)?.kind ?? 'variation') === 'variation')
        this.byReference.set(reference, entry);
    if (kind === 'variable' && sku) this.masters.set(sku, entry).set(`${sku}\0${entry.name ?? ''}`, entry);
    if (kind === 'variation') entry.follows = this.masters.get(cells.label(row, 'parent') ?? '');
    this.entries.push(entry);
  }
}
