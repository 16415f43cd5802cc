import { statement } from '../../platform/index.js';
import type { Term } from './spelling.js';

/**
 * Rebuilds what the list finds these products by. Whatever writes a product, its prices or its variants
 * runs this last, in the same transaction, holding the locks of the products and of their masters.
 */
export const refreshListings = statement<[productIds: string[]]>('SELECT refresh_listings($1)');

export const bookedComposites = statement<[], { id: string }>(`
  SELECT id FROM products WHERE type = 'pool' UNION ALL
  SELECT id FROM products p
  WHERE type = 'booking' AND EXISTS (SELECT FROM product_relations WHERE product_id = p.id AND type = 'bundle')`);

/** Words that begin with it or are one typo away, and for a word that is unknown those that share its trigrams. */
export const termsOf = statement<[text: string], Term>(String.raw`
  SELECT term AS word, CASE WHEN length(term) < 3 OR term ~ '\d' THEN '{}' ELSE ARRAY(
    (SELECT word FROM search_vocabulary WHERE word >= term AND word < term || chr(1114111) ORDER BY word LIMIT 20)
    UNION ALL
    SELECT word FROM search_vocabulary WHERE spellings && near_spellings(term)
    UNION ALL
    (SELECT word FROM search_vocabulary WHERE length(term) > 3 AND show_trgm(term) <> '{}'
       AND NOT EXISTS (SELECT FROM search_vocabulary WHERE word = term)
       AND word LIKE '%' || term || '%' ORDER BY length(word), word LIMIT 20)
    UNION ALL
    (SELECT word FROM search_vocabulary WHERE length(term) >= 8
       AND NOT EXISTS (SELECT FROM search_vocabulary WHERE word = term)
       AND word % term ORDER BY word <-> term, word LIMIT 20)
  ) END AS candidates
  FROM unnest(search_words($1) COLLATE "C") WITH ORDINALITY AS terms (term, n) ORDER BY n`);
