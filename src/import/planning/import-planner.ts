import { Injectable } from '@nestjs/common';
import { labelOf, PropertiesService, TaxCategories } from '../../catalog/index.js';
import { baseSlug, Database, isUuid, PlatformSettings } from '../../platform/index.js';
import { batchesOf, forEachInTurns } from '../batches.js';
import { CategoryTree } from '../category-tree.js';
import { listed, plainSku } from '../cell-text.js';
import { allCategories, allProperties, entryOf } from '../entries.queries.js';
import type { Faults } from '../faults.js';
import type { PropertyDefinition } from '../reading/columns.js';
import type { SheetRow, Sheet } from '../reading/sheet.js';
import { ProductLookup, slugsMeantBy } from './product-lookup.js';
import {
  changesType,
  type Differences,
  differencesOf,
  type Draft,
  draftOf,
  poolsJoined,
  type Stored,
} from './draft.js';
import { mastersToCheck, placeVariants } from './families.js';
import { ImportRelations } from './relations.js';
import { Matcher, slugToFind } from './matching.js';
import * as queries from './planning.queries.js';
import { keepChanged, SUGGESTIONS } from './suggestions.js';

export interface Change extends Draft {
  readonly differs: Differences;
}

/** What an import would do to the catalogue as it is now. */
export interface Plan {
  readonly changes: readonly Change[];
  readonly unchanged: readonly Draft[];
  readonly categories: CategoryTree;
  readonly newProperties: readonly PropertyDefinition[];
}

/** Compares a sheet with the catalogue, and refuses it if any row is at fault. It writes nothing. */
@Injectable()
export class ImportPlanner {
  constructor(
    private readonly db: Database,
    private readonly properties: PropertiesService,
    private readonly taxCategories: TaxCategories,
    private readonly settings: PlatformSettings,
  ) {}

  async plan({ rows, properties, columns: { hasFaultyColumn, faults } }: Sheet): Promise<Plan> {
    // Without one of its columns, every row might seem to lack something.
    if (hasFaultyColumn) faults.throwIfAny();
    const defined = await this.properties.typesOf(
      (await this.db.query(allProperties)).map(({ slug }) => slug),
    );
    const newProperties = properties.filter(({ slug }) => !defined.has(slug));
    const rules = {
      propertyTypes: new Map([...defined, ...newProperties.map(({ slug, type }) => [slug, type] as const)]),
      categories: new CategoryTree(await this.db.query(allCategories)),
      taxCategories: rows.some(({ values }) => values.tax_category) ? await this.taxCategories.all() : [],
      timeZone: this.settings.SHOP_TIME_ZONE,
      faults,
    };
    const stored = await this.read(rows);
    const matcher = new Matcher(stored, await this.paddedSkus(rows, stored), faults);
    const [drafts, failed]: [Draft[], SheetRow[]] = [[], []];
    await forEachInTurns(rows, (row) => {
      const match = matcher.match(row);
      const draft = match && draftOf(match.row, match.stored, rules);
      if (draft) drafts.push(draft);
      else failed.push(row);
    });
    await this.giveSlugs(drafts);
    await this.relation(drafts, new ImportRelations(drafts, failed, stored, faults), faults);
    faults.throwIfAny();
    await this.compareSuggestions(drafts);

    const [changes, unchanged]: [Change[], Draft[]] = [[], []];
    await forEachInTurns(drafts, (draft) => {
      const differs = differencesOf(draft);
      if (Object.values(differs).includes(true)) changes.push(Object.assign(draft, { differs }));
      else unchanged.push(draft);
    });
    return { changes, unchanged, categories: rules.categories, newProperties };
  }

  /** Every product that the rows are about, or point at. */
  private async read(rows: readonly SheetRow[]): Promise<ProductLookup<Stored>> {
    const stored = new ProductLookup<Stored>();
    for (const batch of batchesOf(rows)) {
      const cells = new Set(
        batch.flatMap(({ values }) =>
          [values.master, values.pool, ...SUGGESTIONS.map((type) => values[type])].flatMap(
            (cell) => cell ?? [],
          ),
        ),
      );
      const names = [...cells].flatMap((cell) => [cell, ...listed(cell)]);
      const typed = batch.flatMap(({ values }) => values.sku ?? []);
      const ids = [...batch.flatMap(({ values }) => values.id ?? []), ...names.filter(isUuid)];
      const skus = [...new Set([...typed, ...typed.flatMap((sku) => plainSku(sku) ?? []), ...names])];
      const slugs = [...batch.flatMap((row) => slugToFind(row) ?? []), ...names.flatMap(slugsMeantBy)];
      const found = await this.db.query(queries.entriesByKey, this.settings.SHOP_CURRENCY, ids, skus, slugs);
      for (const row of found)
        stored.add(Object.assign(entryOf(row), { isBundle: row.isBundle, claimed: row.claimed }));
    }
    return stored;
  }

  /** A padded SKU that has a row of its own has evidently kept its zeros. */
  private async paddedSkus(
    rows: readonly SheetRow[],
    { bySku }: ProductLookup<Stored>,
  ): Promise<Map<string, { sku: string; name: string | null }>> {
    const numbers = rows.flatMap(({ values: { sku } }) =>
      sku && /^\d+$/.test(sku) && !bySku.has(sku) ? sku : [],
    );
    const padded = numbers.length > 0 ? await this.db.query(queries.paddedSkus, numbers) : [];
    return new Map(padded.filter(({ sku }) => !bySku.has(sku)).map((it) => [it.sku.replace(/^0+/, ''), it]));
  }

  /** `red-cap`, `red-cap-2` and so on. Counting goes on where it stopped, since a whole file may share a name. */
  private async giveSlugs(drafts: readonly Draft[]): Promise<void> {
    const products = drafts.map(({ product }) => product);
    const wanted: { product: Draft['product']; base: string }[] = [];
    await forEachInTurns(products, (product) => {
      if (product.slug === null && product.type !== 'variation') {
        wanted.push({ product, base: baseSlug(labelOf(product), 'product') });
      }
    });
    const taken = new Set(products.map(({ slug }) => slug));
    for (const bases of batchesOf([...new Set(wanted.map(({ base }) => base))])) {
      for (const { slug } of await this.db.query(queries.takenSlugs, bases)) taken.add(slug);
    }
    const counts = new Map<string, number>();
    for (const { product, base } of wanted) {
      let count = counts.get(base) ?? 1;
      product.slug = base;
      while (taken.has(product.slug)) product.slug = `${base}-${++count}`;
      taken.add(product.slug);
      counts.set(base, count);
    }
  }

  private async compareSuggestions(drafts: readonly Draft[]): Promise<void> {
    for (const batch of batchesOf(drafts.filter(({ suggestions }) => suggestions))) {
      const ids = batch.flatMap(({ stored }) => stored?.product.id ?? []);
      keepChanged(batch, await this.db.query(queries.suggestionsOf, ids, SUGGESTIONS));
    }
  }

  private async relation(
    drafts: readonly Draft[],
    relations: ImportRelations,
    faults: Faults,
  ): Promise<void> {
    await forEachInTurns(drafts, (draft) => relations.resolve(draft));
    const moved = drafts.filter(
      (draft) =>
        changesType(draft) ||
        draft.product.masterId !== (draft.stored?.product.masterId ?? null) ||
        poolsJoined(draft).length > 0,
    );
    const ids = new Set(
      moved.flatMap((draft) => [draft.stored?.product.id ?? [], poolsJoined(draft)].flat()),
    );
    relations.check(moved, ids.size > 0 ? await this.db.query(queries.relationsAround, [...ids]) : []);

    const masterIds = mastersToCheck(drafts);
    if (masterIds.length === 0) return;
    const variants = await this.db.query(queries.variantsOfMasters, masterIds);
    placeVariants(drafts, variants, await this.db.query(queries.propertiesOfMasters, masterIds), faults);
  }
}
