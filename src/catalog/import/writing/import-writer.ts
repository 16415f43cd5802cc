import { Injectable } from '@nestjs/common';
import { Database, PlatformSettings } from '../../../platform/index.js';
import { CategoriesService } from '../../categories/categories.service.js';
import { dropPartialPrices } from '../../prices/prices.queries.js';
import { PropertiesService } from '../../properties/properties.service.js';
import { dropLinks, saveLinks } from '../../relations/relations.queries.js';
import { refreshListings, refreshPrices } from '../../search/listings.queries.js';
import { StockService } from '../../stock/index.js';
import type { NewAdjustment } from '../../stock/ledger/ledger.dto.js';
import { batchesOf } from '../batches.js';
import { changesListing, changesType, poolsJoined, poolsLeft } from '../planning/draft.js';
import type { Change, Plan } from '../planning/import-planner.js';
import * as queries from './writing.queries.js';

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

function idsOf(changes: readonly Change[]): string[] {
  return changes.map(({ product }) => product.id);
}

/** Stores a checked plan, many rows a statement, in the open transaction. The caller holds the locks. */
@Injectable()
export class ImportWriter {
  constructor(
    private readonly db: Database,
    private readonly categories: CategoriesService,
    private readonly properties: PropertiesService,
    private readonly stock: StockService,
    private readonly settings: PlatformSettings,
  ) {}

  async write(plan: Plan, onProgress: (share: number) => void): Promise<void> {
    const { changes } = plan;
    for (const property of plan.newProperties) await this.properties.create(property);
    const categoryIds = await this.createCategories(plan);
    const differing = (part: keyof Change['differs']): Change[] =>
      changes.filter(({ differs }) => differs[part]);
    const formerVariants = changes.filter((it) => changesType(it) && it.stored?.product.type === 'variation');
    // A plan that a connection made for a small table, such as a foreign key's, would scan the large one for each row.
    const analyze = (sql: typeof queries.analyzeAll): Step[] =>
      changes.length < LARGE ? [] : [{ rows: 0, run: () => this.db.query(sql) }];

    const steps = [
      ...this.productSteps(changes, analyze(queries.analyzeProducts)),
      ...stepsOver(differing('price'), (batch) => this.savePrices(batch)),
      ...stepsOver(idsOf(formerVariants), (ids) => this.db.query(dropPartialPrices, ids)),
      ...stepsOver(differing('categories'), (batch) => this.saveCategories(batch, categoryIds)),
      ...stepsOver(differing('pools'), (batch) => this.savePools(batch)),
      ...analyze(queries.analyzeDetails),
      ...stepsOver(differing('stock'), (batch) => this.stock.adjust(batch.map(adjustmentOf))),
      ...this.listingSteps(changes),
      ...analyze(queries.analyzeAll),
    ];
    const total = steps.reduce((sum, { rows }) => sum + rows, 0);
    let done = 0;
    for (const { rows, run } of steps) {
      await run();
      onProgress((done += rows) / total);
    }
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
    const json = (batch: Change[]): string => JSON.stringify(batch.map(({ product }) => product));
    const insert = (batch: Change[]): Promise<unknown> => this.db.query(queries.insertProducts, json(batch));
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
      ...stepsOver(idsOf(variants), (ids) => this.db.query(queries.clearProperties, ids)),
      ...stepsOver(edited, (batch) => this.db.query(queries.updateProducts, json(batch))),
      ...stepsOver(idsOf(touched), (ids) => this.db.query(queries.touchProducts, ids)),
      ...stepsOver(idsOf(demoted), (ids) => this.db.query(queries.unlist, ids)),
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
      ...stepsOver([...edited], (ids) => this.db.query(refreshListings, ids)),
      ...stepsOver(repriced, (ids) => this.db.query(refreshPrices, ids)),
    ];
  }

  private async savePrices(changes: readonly Change[]): Promise<void> {
    const { SHOP_CURRENCY: currency } = this.settings;
    const prices = changes.flatMap(({ product: { id }, price }) => (price ? { id, ...price } : []));
    await this.db.query(queries.dropPrices, currency, idsOf(changes.filter(({ price }) => !price)));
    await this.db.query(queries.savePrices, currency, JSON.stringify(prices));
  }

  private async saveCategories(
    changes: readonly Change[],
    created: ReadonlyMap<string, string>,
  ): Promise<void> {
    const assignments = changes.flatMap(({ product, categoryIds }) =>
      categoryIds.map((id, at) => ({ id: product.id, categoryId: created.get(id) ?? id, position: at + 1 })),
    );
    await this.db.query(queries.dropCategories, idsOf(changes.filter(({ stored }) => stored)));
    await this.db.query(queries.saveCategories, JSON.stringify(assignments));
  }

  private async savePools(changes: readonly Change[]): Promise<void> {
    const ends = (poolsOf: (change: Change) => string[]): [poolIds: string[], itemIds: string[]] => [
      changes.flatMap(poolsOf),
      changes.flatMap((change) => poolsOf(change).map(() => change.product.id)),
    ];
    await this.db.query(dropLinks, 'single', ...ends(poolsLeft));
    await this.db.query(saveLinks, 'single', ...ends(poolsJoined), [], []);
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
