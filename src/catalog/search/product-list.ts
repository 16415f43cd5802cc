import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  type Actor,
  Database,
  decodeCursor,
  foreignCursor,
  type Page,
  toPage,
} from '../../platform/index.js';
import { AvailabilityService } from '../bookings/availability/availability.service.js';
import { type ProductPart, withFields } from '../products/product-fields.js';
import { ProductViews } from '../products/product-views.js';
import { LISTED_STATES, PRODUCT_STATES } from '../rules/product-kinds.js';
import { ListCriteria } from './list-criteria.js';
import { type Criteria, hasFilters, type Search } from './list-filters.js';
import { ListPosition } from './list-order.js';
import { isPlainText } from './list-search.js';
import type { ProductQuery } from './product-list.dto.js';
import { countRows, isPositionIn, type ListRow, listRows, MAX_ROWS } from './product-list.queries.js';
import { SearchWords } from './search-words.js';

const Cursor = ListPosition.extend({ sort: z.string().optional(), corrected: z.boolean() });
type Cursor = z.output<typeof Cursor>;

interface Found {
  readonly criteria: Criteria;
  readonly rows: ListRow[];
}

@Injectable()
export class ProductList {
  constructor(
    private readonly db: Database,
    private readonly criteria: ListCriteria,
    private readonly views: ProductViews,
    private readonly availability: AvailabilityService,
  ) {}

  async page(query: ProductQuery, actor: Actor | null): Promise<Page<ProductPart>> {
    const asked = await this.criteria.of(query, actor);
    const after = decodeCursor(query.cursor, Cursor);
    if (after && (after.sort !== asked.sort || !isPositionIn(asked, after))) throw foreignCursor();
    const count = query.limit + 1;
    const { criteria, rows } =
      (query.with_total ? null : await this.glance(asked, after, count)) ??
      (await this.search(asked, after, count, actor));

    const total = query.with_total ? await this.count(criteria, actor) : undefined;
    const list = { sort: criteria.sort, corrected: criteria.search?.queries?.corrected !== undefined };
    const page = toPage(
      rows,
      query.limit,
      ({ tier, key, seq }): Cursor => ({ tier, key, seq, ...list }),
      total,
    );
    const views = await this.viewsOf(page.items, actor, criteria.currency);
    return { ...page, items: views.map((view) => withFields(view, query.fields)) };
  }

  private async viewsOf(rows: ListRow[], actor: Actor | null, currency: string): Promise<ProductPart[]> {
    if (rows.every((row) => 'meta' in row)) return this.views.of(rows, actor, currency);
    if (rows.every((row) => 'type' in row)) return this.views.ofCards(rows, actor, currency);
    const ids = rows.map(({ id }) => id);
    return [...(await this.views.byIds(ids, actor, currency)).values()];
  }

  /**
   * Words that many names have fill a page from the first rank alone. Looking there first saves the look-up of their
   * other forms, and planning the other ranks, which take longer than the page itself. Null if it doesn't fill.
   */
  private async glance(asked: Criteria, after: Cursor | null, count: number): Promise<Found | null> {
    const { search, sort } = asked;
    if (!search || sort || hasFilters({ ...asked, search: undefined }) || !isPlainText(search.text))
      return null;
    if (after && (after.corrected || after.tier > 1)) return null;
    const criteria = { ...asked, search: { ...search, glanceAfter: after?.tier === 1 ? after.seq : 0 } };
    const rows = await this.db.query(...listRows(criteria, after, count));
    return rows.length === count ? { criteria, rows } : null;
  }

  /** Typos are forgiven only when the words as typed find nothing. Later pages keep to the first one's choice. */
  private async search(
    asked: Criteria,
    after: Cursor | null,
    count: number,
    actor: Actor | null,
  ): Promise<Found> {
    const read = async (search?: Search): Promise<Found> => {
      const criteria = { ...asked, search };
      return { criteria, rows: await this.rows(criteria, after, count, actor) };
    };
    const words = asked.search && (await SearchWords.of(this.db, asked.search.text));
    if (!words) return read(asked.search);

    const found = after?.corrected ? undefined : await read(await words.inAllForms());
    if (found && (after || found.rows.some(({ isAsTyped }) => isAsTyped))) return found;

    const corrected = await words.corrected(asked.seesAll ? PRODUCT_STATES : LISTED_STATES);
    if (!corrected) return found ?? read(await words.inAllForms());
    // Other forms of the words may have filled the page, ahead of a product that has them as typed.
    if (found && found.rows.length >= count && (await read(asked.search)).rows.length > 0) return found;
    return read(corrected);
  }

  private async rows(
    criteria: Criteria,
    after: ListPosition | null,
    count: number,
    actor: Actor | null,
  ): Promise<ListRow[]> {
    const { stay } = criteria;
    if (!stay) return this.db.query(...listRows(criteria, after, count));

    // Only the planner knows what a cart would take, so candidates go through it a batch at a time.
    const rows: ListRow[] = [];
    for (let position = after; rows.length < count;) {
      const batch = await this.db.query(...listRows(criteria, position, MAX_ROWS));
      const bookable = await this.availability.bookable(
        batch.map(({ id }) => id),
        stay,
        actor,
      );
      rows.push(...batch.filter(({ id }) => bookable.has(id)));
      position = batch[MAX_ROWS - 1] ?? null;
      if (!position) break;
    }
    return rows;
  }

  private async count(criteria: Criteria, actor: Actor | null): Promise<number> {
    if (criteria.stay) return (await this.rows(criteria, null, Infinity, actor)).length;
    return (await this.db.one(...countRows(criteria))).total;
  }
}
