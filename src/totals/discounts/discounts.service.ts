import { Injectable } from '@nestjs/common';
import { CategoriesService, SnapshotReader } from '../../catalog/index.js';
import { Database, type Page, PlatformSettings, Problem, violatedConstraint } from '../../platform/index.js';
import { type Fields, TermStore } from '../term-store.js';
import { BLANK_DISCOUNT, changedDiscount } from './discount-changes.js';
import { codeKeyOf } from './discount-rules.js';
import { Discount } from './discount.entity.js';
import type { DiscountChanges, DiscountQuery, NewDiscountDto } from './discounts.dto.js';
import { countUses, forgetUses } from './discounts.queries.js';

export type CountedDiscount = Discount & { uses: number };

@Injectable()
export class DiscountsService {
  private readonly store: TermStore<Discount>;

  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly categories: CategoriesService,
    private readonly settings: PlatformSettings,
  ) {
    this.store = new TermStore(db, Discount, ['discount_not_found', 'discount']);
  }

  async create(request: NewDiscountDto): Promise<CountedDiscount> {
    const fields = await this.changed(BLANK_DISCOUNT, request);
    return Object.assign(await this.store.add(fields).catch(explainClash(request)), { uses: 0 });
  }

  async list({ code, ...query }: DiscountQuery): Promise<Page<CountedDiscount>> {
    const page = await this.store.list(query, code ? { codeKey: codeKeyOf(code) } : {});
    return { ...page, items: page.items.map(await this.counter(page.items)) };
  }

  async get(id: string): Promise<CountedDiscount> {
    return this.counted(await this.store.get({ id }));
  }

  async update(id: string, changes: DiscountChanges): Promise<CountedDiscount> {
    const changed = this.store.change({ id }, (stored) => this.changed(stored, changes));
    return this.counted(await changed.catch(explainClash(changes)));
  }

  delete(id: string): Promise<void> {
    return this.db.transaction(async () => {
      await this.store.delete({ id });
      await this.db.query(forgetUses, id);
    });
  }

  /** A product or a category that has been deleted since it was named may stay. It matches nothing. */
  private async changed(before: Fields<Discount>, changes: DiscountChanges): Promise<Fields<Discount>> {
    const discount = changedDiscount(before, changes, this.settings);
    const added = (list: 'productIds' | 'categoryIds'): string[] =>
      discount[list].filter((id) => !before[list].includes(id));
    const { sellables } = await this.snapshots.read(added('productIds'));
    const unknown = added('productIds').find((id) => !sellables.has(id));
    if (unknown)
      throw new Problem('unknown_product', `There is no product ${unknown}.`, { product_id: unknown }).at(
        'product_ids',
      );
    await this.categories.requireAll(added('categoryIds'), 'category_ids');
    return discount;
  }

  private async counted(discount: Discount): Promise<CountedDiscount> {
    return (await this.counter([discount]))(discount);
  }

  private async counter(discounts: readonly Discount[]): Promise<(discount: Discount) => CountedDiscount> {
    const counts = await this.db.query(
      countUses,
      discounts.map(({ id }) => id),
    );
    return (discount) =>
      Object.assign(discount, { uses: counts.find(({ id }) => id === discount.id)?.uses ?? 0 });
  }
}

function explainClash({ code }: DiscountChanges): (error: unknown) => never {
  return (error) => {
    if (violatedConstraint(error) !== 'discounts_code_unique') throw error;
    throw new Problem('code_taken', `Another discount has the code ${code}, in some case or spacing.`).at(
      'code',
    );
  };
}
