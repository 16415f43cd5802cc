import { Injectable } from '@nestjs/common';
import {
  BulkWriter,
  CategoriesService,
  type NewAdjustment,
  type PoolItem,
  type Product,
  PropertiesService,
  RetimingService,
  StockService,
} from '../../catalog/index.js';
import { PlatformSettings } from '../../platform/index.js';
import { batchesOf } from '../batches.js';
import { changesListing, changesType, poolsJoined, poolsLeft } from '../planning/draft.js';
import type { Change, Plan } from '../planning/import-planner.js';
import { SUGGESTIONS } from '../planning/suggestions.js';

/** From this many changes on, PostgreSQL's idea of the tables' sizes is too far off to plan by. */
const LARGE = 1000;

/** One statement or a few, and how many rows they are about. */
interface Step {
  readonly rows: number;
  readonly run: () => Promise<unknown>;
}

function stepsOver<Item>(items: readonly Item[], write: (batch: Item[]) => Promise<unknown>): Step[] {
  return [...batchesOf(items)].map((batch) => ({ rows: batch.length, run: () => write(batch) }));
}

function productsOf(changes: readonly Change[]): Product[] {
  return changes.map(({ product }) => product);
}

function idsOf(changes: readonly Change[]): string[] {
  return changes.map(({ product }) => product.id);
}

/** Stores a checked plan, many rows a statement, in the open transaction. The caller holds the locks. */
@Injectable()
export class ImportWriter {
  constructor(
    private readonly products: BulkWriter,
    private readonly categories: CategoriesService,
    private readonly properties: PropertiesService,
    private readonly stock: StockService,
    private readonly retiming: RetimingService,
    private readonly settings: PlatformSettings,
  ) {}

  async write(plan: Plan, onProgress: (share: number) => void): Promise<void> {
    const { changes } = plan;
    for (const property of plan.newProperties) await this.properties.create(property);
    const categoryIds = await this.createCategories(plan);
    const differing = (part: keyof Change['differs']): Change[] =>
      changes.filter(({ differs }) => differs[part]);
    const formerVariants = changes.filter((it) => changesType(it) && it.stored?.product.type === 'variation');
    const analyze = (tables: Parameters<BulkWriter['analyze']>[0]): Step[] =>
      changes.length < LARGE ? [] : [{ rows: 0, run: () => this.products.analyze(tables) }];

    const steps = [
      ...this.productSteps(changes, analyze('products')),
      ...stepsOver(differing('price'), (batch) => this.savePrices(batch)),
      ...stepsOver(idsOf(formerVariants), (ids) => this.products.apply('drop partial prices', ids)),
      ...stepsOver(differing('categories'), (batch) => this.saveCategories(batch, categoryIds)),
      ...stepsOver(differing('pools'), (batch) => this.savePools(batch)),
      ...stepsOver(differing('relations'), (batch) => this.saveSuggestions(batch)),
      ...analyze('details'),
      ...stepsOver(differing('stock'), (batch) => this.stock.adjust(batch.map(adjustmentOf))),
      ...this.listingSteps(changes),
      ...analyze('listings'),
    ];
    const total = steps.reduce((sum, { rows }) => sum + rows, 0);
    let done = 0;
    const edits = changes.flatMap(({ stored, product }) =>
      stored ? [[stored.product, product] as const] : [],
    );
    await this.retiming.around(edits, async () => {
      for (const { rows, run } of steps) {
        await run();
        onProgress((done += rows) / total);
      }
    });
  }

  /** Gives the id that each stand-in turned into. */
  private async createCategories({ categories }: Plan): Promise<Map<string, string>> {
    const ids = new Map<string, string>();
    for (const { id, name, parentId } of categories.added) {
      const parent_id = parentId && (ids.get(parentId) ?? parentId);
      ids.set(id, (await this.categories.create({ name, parent_id })).id);
    }
    return ids;
  }

  /** Masters are in place before their variants, and old variants make way before new ones come. */
  private productSteps(changes: readonly Change[], analyze: Step[]): Step[] {
    const insert = (batch: Change[]): Promise<void> => this.products.insert(productsOf(batch));
    const [fresh, stored] = [changes.filter((it) => !it.stored), changes.filter((it) => it.stored)];
    const edited = stored.filter(({ differs }) => differs.product);
    const touched = stored.filter(({ differs }) => !differs.product && (differs.price || differs.categories));
    const variants = edited.filter((it) => it.stored?.product.masterId);
    const demoted = edited.filter((it) => changesType(it) && it.product.masterId);
    const [newVariants, newOthers] = [
      fresh.filter((it) => it.product.masterId),
      fresh.filter((it) => !it.product.masterId),
    ];
    return [
      ...stepsOver(newOthers, insert),
      ...(newVariants.length > 0 ? analyze : []),
      ...stepsOver(idsOf(variants), (ids) => this.products.apply('clear properties', ids)),
      ...stepsOver(edited, (batch) => this.products.update(productsOf(batch))),
      ...stepsOver(idsOf(touched), (ids) => this.products.apply('touch', ids)),
      ...stepsOver(idsOf(demoted), (ids) => this.products.apply('unlist', ids)),
      ...stepsOver(newVariants, insert),
      ...analyze,
    ];
  }

  /** Indexing the words is the dearest step of all, and a new price or level needs none of it. */
  private listingSteps(changes: readonly Change[]): Step[] {
    const edited = listingsOf(changes.filter((it) => it.differs.product && changesListing(it)));
    const repriced = [...listingsOf(changes.filter(({ differs }) => differs.price))].filter(
      (id) => !edited.has(id),
    );
    return [
      ...stepsOver([...edited], (ids) => this.products.announce(ids, 'anything')),
      ...stepsOver(repriced, (ids) => this.products.announce(ids, 'prices')),
    ];
  }

  private savePrices(changes: readonly Change[]): Promise<void> {
    const prices = changes.map(({ product: { id }, price }) => ({ id, price }));
    return this.products.setPrices(this.settings.SHOP_CURRENCY, prices);
  }

  private async saveCategories(
    changes: readonly Change[],
    created: ReadonlyMap<string, string>,
  ): Promise<void> {
    await this.products.apply('clear categories', idsOf(changes.filter(({ stored }) => stored)));
    await this.products.addCategories(
      changes.map(({ product, categoryIds }) => ({
        id: product.id,
        categoryIds: categoryIds.map((id) => created.get(id) ?? id),
      })),
    );
  }

  private async saveSuggestions(changes: readonly Change[]): Promise<void> {
    for (const type of SUGGESTIONS) {
      const lists = changes.flatMap(({ product: { id }, suggestions }) => {
        const targetIds = suggestions?.[type];
        return targetIds ? { id, targetIds } : [];
      });
      await this.products.setRelations(type, lists);
    }
  }

  private savePools(changes: readonly Change[]): Promise<void> {
    const items = (poolsOf: (change: Change) => string[]): PoolItem[] =>
      changes.flatMap((change) => poolsOf(change).map((poolId) => ({ poolId, itemId: change.product.id })));
    return this.products.changePools(items(poolsLeft), items(poolsJoined));
  }
}

function adjustmentOf({ product, stored }: Change): NewAdjustment {
  const change = product.stock - (stored?.product.stock ?? 0);
  return {
    product_id: product.id,
    type: change > 0 ? 'increase' : 'decrease',
    quantity: Math.abs(change),
    note: 'Import',
  };
}

/** A variant is listed through its master, and one that has left its master changes that listing too. */
function listingsOf(changes: readonly Change[]): Set<string> {
  const ids = new Set<string>();
  for (const { product, stored } of changes) {
    ids.add(product.masterId ?? product.id);
    if (stored?.product.masterId) ids.add(stored.product.masterId);
  }
  return ids;
}
