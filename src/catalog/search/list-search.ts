/** The list's search as SQL, on a listing `l`. */
import type { Bind, Search } from './list-filters.js';
import type { MatchLevel } from './word-forms.js';

export type Rank = readonly [column: 'title' | 'document', level: MatchLevel | 'corrected'];

export function queryAt({ queries }: Search, level: Rank[1]): string | undefined {
  return queries?.[level] ?? queries?.parts;
}

export function matches(search: Search, [column, level]: Rank, bind: Bind): string {
  return `l.${column} @@ ${queryOf(search, level, bind)}`;
}

export function matchesAsTyped({ text }: Search, bind: Bind): string {
  return matches({ text }, ['document', 'unfinished'], bind);
}

/**
 * The same as `matches`, but always through the index of words. The planner adds up a guess for each rare word,
 * so it would expect a page of matches soon, and read through every listing in order for them.
 */
export function matchesFew(search: Search, [column, level]: Rank, bind: Bind): string {
  const query = `(SELECT ${queryOf(search, level, bind)})`;
  return `l.seq = ANY(ARRAY(SELECT seq FROM product_listings WHERE ${column} @@ ${query}))`;
}

/** How far a glance reads, in products. */
const GLANCE = 300;

/** Whether each word stands for itself alone in the first rank. Characters go in pairs, which have to be looked up. */
export function isPlainText(text: string): boolean {
  return /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\d '-]+$/u.test(text);
}

/** The first rank, among the next listings in their order. The CASE keeps the planner from the index of words. */
export function matchesAtAGlance(text: string, afterSeq: number, bind: Bind): string {
  const words = `SELECT string_agg(quote_literal(word), ' & ')::tsquery FROM unnest(search_words(${bind(text, 'text')})) AS word`;
  const last = `SELECT min(seq) + ${GLANCE} FROM product_listings WHERE seq > ${bind(afterSeq, 'bigint')}`;
  return `l.seq <= (${last}) AND CASE WHEN l.title @@ (${words}) THEN true END`;
}

export function isCommon(search: Search, [column, level]: Rank): boolean {
  return search.common?.some((it) => it.column === column && it.query === queryAt(search, level)) ?? false;
}

export function isRare(search: Search, rank: Rank): boolean {
  return search.common !== undefined && !isCommon(search, rank);
}

function queryOf(search: Search, level: Rank[1], bind: Bind): string {
  const query = queryAt(search, level);
  return query ? bind(query, 'tsquery') : `search_query(${bind(search.text, 'text')})`;
}
