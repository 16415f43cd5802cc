import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { invalid, type Problem } from '../problems/problem.js';
import { BooleanText, integerText } from '../validation/fields.js';
import { checkStorable } from '../validation/validation.js';

/** Extend it with a list's filters. */
export const PageQuery = z.object({
  limit: integerText(1, 100).default(20),
  cursor: z.string().max(4096).optional(),
  with_total: BooleanText.default(false),
});
export type PageQuery = z.output<typeof PageQuery>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
  total?: number;
}

export interface PageView<Item> {
  data: Item[];
  next_cursor: string | null;
  total?: number;
}

/** The schema of a list's response. */
export function pageOf<Item extends z.ZodType>(item: Item): z.ZodType<PageView<z.output<Item>>> {
  return z.object({ data: z.array(item), next_cursor: z.string().nullable(), total: z.int().optional() });
}

export function pageView<Item, View>(page: Page<Item>, view: (item: Item) => View): PageView<View> {
  return { data: page.items.map((item) => view(item)), next_cursor: page.nextCursor, total: page.total };
}

/** A cursor is the sort key of a page's last row, so rows that come and go never shift the next page. */
export function decodeCursor<Key extends z.ZodType>(
  cursor: string | undefined,
  key: Key,
): z.output<Key> | null {
  if (!cursor) return null;
  try {
    const value: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    checkStorable(value);
    return key.parse(value);
  } catch {
    throw foreignCursor();
  }
}

export function foreignCursor(): Problem {
  return invalid('cursor', 'must be the next_cursor of an earlier page of the same list');
}

/** Makes a page of rows that were read with `LIMIT limit + 1`. */
export function toPage<Row>(
  rows: Row[],
  limit: number,
  keyOf: (row: Row) => unknown,
  total?: number,
): Page<Row> {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  const nextCursor =
    last === undefined ? null : Buffer.from(JSON.stringify(keyOf(last))).toString('base64url');
  return { items, nextCursor, total };
}

/** Pages through entities by `seq`, the order in which they were made. Join only to-one relations. */
export async function paginate<Entity extends ObjectLiteral & { seq: number }>(
  builder: SelectQueryBuilder<Entity>,
  query: PageQuery,
  order: 'oldest first' | 'newest first',
): Promise<Page<Entity>> {
  const after = decodeCursor(query.cursor, z.int());
  const total = query.with_total ? await builder.getCount() : undefined;
  const seq = `${builder.alias}.seq`;
  const ascending = order === 'oldest first';
  if (after !== null) builder.andWhere(`${seq} ${ascending ? '>' : '<'} :after`, { after });
  const rows = await builder
    .orderBy(seq, ascending ? 'ASC' : 'DESC')
    .limit(query.limit + 1)
    .getMany();
  return toPage(rows, query.limit, (row) => row.seq, total);
}
