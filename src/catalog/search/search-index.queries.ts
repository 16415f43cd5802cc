import { statement, unprepared } from '../../platform/index.js';

export const usesDictionary = statement<[dictionary: string], { isUsed: boolean }>(
  `SELECT split_part(search_stemmer(), ' ', 1) = $1 AS "isUsed"`,
);

export const useDictionary = statement<[dictionary: string]>(`
  INSERT INTO stored_values (name, value) VALUES ('search_dictionary', $1)
  ON CONFLICT (name) DO UPDATE SET value = excluded.value`);

const OUTDATED = 'product_listings WHERE stemmer IS DISTINCT FROM (SELECT search_stemmer())';

export const anyOutdated = unprepared<[], { seq: number }>(`SELECT seq FROM ${OUTDATED} LIMIT 1`);

/** A change to a product replaces its listing, so it waits for this lock. Carts and checkouts don't. */
export const lockOutdated = statement<[afterSeq: number, count: number], { id: string; seq: number }>(
  `SELECT product_id AS id, seq FROM ${OUTDATED} AND seq > $1 ORDER BY seq LIMIT $2 FOR UPDATE`,
);

export const refreshWords = statement<[productIds: string[]]>('SELECT refresh_listed_words($1)');

export const analyzeIndex = unprepared<[]>('ANALYZE product_listings, search_vocabulary, search_stems');

/** Rebuilds what the list finds these products by. */
export const refreshListings = statement<[productIds: string[]]>('SELECT refresh_listings($1)');

/** The part of that which is enough when only prices have changed. */
export const refreshPrices = statement<[productIds: string[]]>('SELECT refresh_listed_prices($1)');
