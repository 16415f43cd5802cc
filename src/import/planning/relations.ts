/** The columns that name a product, which may be anywhere in the file or in the shop. */
import {
  labelOf,
  type Relation,
  relationFault,
  type Product,
  type ProductType,
  typeFault,
} from '../../catalog/index.js';
import { MAX_IDS } from '../../platform/index.js';
import { listed } from '../cell-text.js';
import { type Faults, quoted } from '../faults.js';
import { addTo } from '../groups.js';
import type { SheetRow } from '../reading/sheet.js';
import { ProductLookup, slugsMeantBy } from './product-lookup.js';
import { changesType, type Draft, poolsJoined, poolsLeft, type Stored } from './draft.js';
import { SUGGESTIONS } from './suggestions.js';

export class ImportRelations {
  private readonly drafts = new ProductLookup<Draft>();
  /** The names of rows that are at fault already. To point at one is no second fault. */
  private readonly failed: ReadonlySet<string>;

  constructor(
    drafts: readonly Draft[],
    failedRows: readonly SheetRow[],
    private readonly stored: ProductLookup<Stored>,
    private readonly faults: Faults,
  ) {
    for (const draft of drafts) this.drafts.add(draft);
    this.failed = new Set(
      failedRows.flatMap(({ values }) =>
        [values.sku, values.slug, values.name].flatMap((it) => (it ? slugsMeantBy(it) : [])),
      ),
    );
  }

  /** Gives the draft its master, its pools and its suggestions. */
  resolve(draft: Draft): void {
    const { master, pool } = draft.row.values;
    if (master !== undefined) {
      draft.product.masterId = master
        ? (this.named(draft, 'master', master, 'variable') ?? draft.product.masterId)
        : null;
    }
    if (pool !== undefined) {
      const names = pool && this.find(pool, 'pool') ? [pool] : listed(pool ?? '');
      draft.poolIds = [...new Set(names.flatMap((name) => this.named(draft, 'pool', name, 'pool') ?? []))];
    }
    for (const type of SUGGESTIONS) {
      const names = draft.row.values[type];
      if (names === undefined) continue;
      const ids = new Set((names ?? []).flatMap((name) => this.named(draft, type, name) ?? []));
      ids.delete(draft.product.id);
      draft.suggestions = { ...draft.suggestions, [type]: [...ids] };
    }
  }

  /** `structure` holds the stored relations of the drafts that change their type or place, and of the pools joined. */
  check(drafts: readonly Draft[], structure: readonly Relation[]): void {
    const around = new Map<string, Relation[]>();
    for (const relation of structure.filter((it) => !this.isDropped(it))) {
      const { type, owner, target } = relation;
      const final = { type, owner: this.final(owner.id) ?? owner, target: this.final(target.id) ?? target };
      for (const { id } of [owner, target]) addTo(around, id, final);
    }
    for (const draft of drafts.filter(changesType)) this.checkType(draft, around.get(draft.product.id) ?? []);
    for (const draft of drafts) {
      const { id, masterId } = draft.product;
      const relations = around.get(id) ?? [];
      if (masterId !== (draft.stored?.product.masterId ?? null))
        this.checkNew(draft, 'master', masterId, relations);
      for (const poolId of poolsJoined(draft)) {
        const relation = this.checkNew(draft, 'pool', poolId, relations);
        if (!relation) continue;
        addTo(around, poolId, relation);
        if (around.get(poolId)?.length !== MAX_IDS + 1) continue;
        this.faults.add(
          draft.row.number,
          'pool',
          `${labelOf(relation.owner)} can have at most ${MAX_IDS} items.`,
        );
      }
    }
  }

  private checkType({ row, product }: Draft, relations: readonly Relation[]): void {
    const blocking = relations.find(({ type, owner, target }) => typeFault(type, owner, target));
    if (!blocking) return;
    const other = blocking.owner.id === product.id ? blocking.target : blocking.owner;
    const message = `${labelOf(product)} can't become ${product.type} while it has a ${blocking.type} relation with ${labelOf(other)}.`;
    this.faults.add(row.number, 'type', message);
  }

  /** The new relation, if it may be made. */
  private checkNew(
    draft: Draft,
    field: 'master' | 'pool',
    ownerId: string | null,
    relations: Relation[],
  ): Relation | undefined {
    const owner = ownerId === null ? undefined : this.final(ownerId);
    if (!owner) return undefined;
    const relation: Relation = {
      type: field === 'master' ? 'variation' : 'single',
      owner,
      target: draft.product,
    };
    const fault = relationFault(relation, relations);
    if (fault) this.faults.add(draft.row.number, field, fault.detail);
    return fault ? undefined : relation;
  }

  private isDropped({ type, owner, target }: Relation): boolean {
    const draft = this.drafts.byId.get(target.id);
    if (!draft) return false;
    if (type === 'variation') return draft.product.masterId === null;
    return type === 'single' && poolsLeft(draft).includes(owner.id);
  }

  private named({ row }: Draft, field: string, text: string, type?: ProductType): string | undefined {
    const product = this.find(text, type);
    if (!product && !slugsMeantBy(text).some((slug) => this.failed.has(slug))) {
      const message = `No product in the file or the shop has the slug or SKU ${quoted(text)}. Give it a row${type ? ` of type ${type}` : ''}.`;
      this.faults.add(row.number, field, message);
    }
    return product?.id;
  }

  private find(text: string, type?: ProductType): Product | undefined {
    const ids = [...this.drafts.idsMeantBy(text), ...this.stored.idsMeantBy(text)];
    const products = ids.flatMap((id) => this.final(id) ?? []);
    if (!type) return products.find(({ sku }) => sku === text) ?? products[0];
    const fitting = products.filter((product) => product.type === type);
    return fitting.find(({ slug }) => slug === text) ?? fitting[0] ?? products[0];
  }

  private final(id: string): Product | undefined {
    return (this.drafts.byId.get(id) ?? this.stored.byId.get(id))?.product;
  }
}
