import { statement } from '../../platform/index.js';
import type { ProductState } from '../rules/product-kinds.js';
import type { Term } from './spelling.js';

export const bookedComposites = statement<[], { id: string }>(`
  SELECT id FROM products WHERE type = 'pool' UNION ALL
  SELECT id FROM products p
  WHERE type = 'booking' AND EXISTS (SELECT FROM product_relations WHERE product_id = p.id AND type = 'bundle')`);

/**
 * Whether the caller can find a product by this word. The vocabulary alone can't tell, as it keeps the words of
 * hidden, renamed and deleted products. MATERIALIZED keeps the planner from betting on an early match in a scan.
 */
function isFindable(word: string): string {
  return `EXISTS (
    WITH found AS MATERIALIZED (SELECT product_id FROM product_listings WHERE document @@ quote_literal(${word})::tsquery)
    SELECT FROM found WHERE (SELECT state FROM products WHERE id = found.product_id) = ANY($2::text[]))`;
}

/** Sorted before they are looked up, so that a LIMIT ends the look-ups. */
function findableWords(condition: string, order: string): string {
  return `SELECT word FROM (SELECT word FROM search_vocabulary WHERE ${condition} AND (word = term OR word <> ALL($3::text[]))
    ORDER BY ${order} OFFSET 0) alike
    WHERE ${isFindable('alike.word')}`;
}

/**
 * Words that begin with it or are one typo away, and for a word that is unknown those that share its trigrams.
 * Only the words of products in these states count, less those that have been `tried`.
 */
export const termsOf = statement<[text: string, states: ProductState[], tried: string[]], Term>(String.raw`
  WITH terms AS MATERIALIZED (
    SELECT term, n, ${isFindable('term')} AS is_known
    FROM unnest(search_words($1) COLLATE "C") WITH ORDINALITY AS typed (term, n))
  SELECT term AS word, CASE WHEN length(term) < 3 OR term ~ '\d' THEN '{}' ELSE ARRAY(
    (${findableWords('word >= term AND word < term || chr(1114111)', 'word')} LIMIT 20)
    UNION ALL
    ${findableWords('NOT is_known AND spellings && near_spellings(term)', 'word')}
    UNION ALL
    (${findableWords(`NOT is_known AND length(term) > 3 AND show_trgm(term) <> '{}' AND word LIKE '%' || term || '%'`, 'length(word), word')} LIMIT 20)
    UNION ALL
    (${findableWords('NOT is_known AND length(term) >= 8 AND word % term', 'word <-> term, word')} LIMIT 20)
  ) END AS candidates
  FROM terms ORDER BY n`);

/**
 * Those of the queries that can be met with words that one listing in 200 has, by PostgreSQL's statistics.
 * The statistics know no positions, so a phrase counts as its words.
 */
export const commonQueries = statement<[queries: string[]], { column: string; query: string }>(`
  WITH common AS MATERIALIZED (
    SELECT attname, array_to_tsvector(ARRAY(
      SELECT word FROM unnest(most_common_elems::text::text[], most_common_elem_freqs) AS known (word, share)
      WHERE share >= 0.005 AND word IS NOT NULL)) AS words
    FROM pg_stats WHERE schemaname = current_schema() AND tablename = 'product_listings' AND attname IN ('title', 'document'))
  SELECT attname AS column, query FROM common, unnest($1::text[]) AS query
  WHERE words @@ replace(query, '<->', '&')::tsquery`);
