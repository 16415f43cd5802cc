import { statement } from '../../platform/index.js';
import type { TypedWord } from './word-forms.js';

/** Later words are searched only as they are typed. */
const WORDS_LOOKED_UP = 12;
/** The words of a search share these. The shortest are taken. */
const MAX_COMPOUNDS = 600;

const IS_OF_SHOP = 'stemmer = (SELECT stemmer FROM shop)';

/** The shop's words that have one of these stems. */
function wordsWithStems(stems: string): string {
  return `ARRAY(
    SELECT DISTINCT word FROM unnest(${stems}) AS wanted, LATERAL (
      SELECT word FROM search_stems WHERE reverse(stem) = reverse(wanted) COLLATE "C" AND ${IS_OF_SHOP} OFFSET 0) alike
    ORDER BY word)`;
}

function stemOf(word: string): string {
  return `search_stem((SELECT stemmer FROM shop), ${word} COLLATE "default")`;
}

function formsOf(word: string): string {
  return wordsWithStems(`ARRAY[${stemOf(word)}]`);
}

const JOINS = `
  SELECT json_agg(json_build_object('span', n + 1, 'forms', ${formsOf('joined')}))
  FROM unnest(ARRAY[two, three]) WITH ORDINALITY AS joins (joined, n) WHERE length(joined) > 2`;

/** The vocabulary has no words of one or two letters, so any may be one. */
const SPLITS = `
  SELECT json_agg(json_build_object('head', head, 'tails', tails))
  FROM (SELECT head, substr(word, n + 1) AS tail FROM generate_series(1, length(word) - 1) AS n, left(word, n) AS head
        WHERE length(word) > 2 AND word !~ '[0-9]'
          AND (n < 3 OR (SELECT true FROM search_vocabulary v WHERE v.word = head COLLATE "C")) OFFSET 0) heads,
    LATERAL (SELECT CASE WHEN length(tail) < 3 THEN ARRAY[tail] ELSE ${formsOf('tail')} END AS tails OFFSET 0) known
  WHERE tails <> '{}'`;

/** "Comfortable" is no table: the stemmer takes most of "table" off, and leaves a stem of the shop's other words. */
const IS_ENDING = `length(own_stem) - place + 1 < length(core) / 2.0 AND EXISTS (
  SELECT FROM search_stems other
  WHERE reverse(stem) = reverse(own_stem) COLLATE "C" AND ${IS_OF_SHOP} AND strpos(other.word, core) = 0 OFFSET 0)`;

/**
 * Words that have the core further on, that begin with it, and that end in another form of it. The rest has three
 * Latin letters or more, so a spring is no ring. A core of two letters is one such as "öl" or "의자".
 */
const COMPOUNDS = `
  SELECT word FROM search_vocabulary, strpos(word, core) AS place, ${stemOf('word')} AS own_stem
  WHERE (length(core) > 2 OR length(core) = 2 AND (is_accented OR octet_length(core) > 4)) AND show_trgm(core) <> '{}'
    AND word LIKE '%' || core || CASE WHEN length(core) > 3 THEN '%' ELSE '' END
    AND (octet_length(left(word, place - 1)) >= 3 OR word LIKE '___%' || core)
    AND NOT (${IS_ENDING})
  UNION
  SELECT word FROM search_vocabulary
  WHERE length(core) > 2 AND NOT is_last AND word >= core AND word < core || chr(1114111) AND length(word) >= length(core) + 3
  UNION
  SELECT word FROM unnest(stems) AS wanted, LATERAL (
    SELECT word FROM search_stems
    WHERE length(wanted) > 3 AND reverse(stem) >= reverse(wanted) AND reverse(stem) < reverse(wanted) || chr(1114111)
      AND octet_length(stem) >= octet_length(wanted) + 3 AND ${IS_OF_SHOP} OFFSET 0) endings`;

/** A search's words, with the other forms that the shop has of each. The core of "l'olive" or "chef's" is the noun. */
export const typedWords = statement<[text: string], TypedWord>(`
  WITH shop AS MATERIALIZED (SELECT search_stemmer() AS stemmer),
  accented AS MATERIALIZED (SELECT fold_text(written) AS word, written FROM accented_words($1) AS written),
  typed AS MATERIALIZED (
    SELECT row_number() OVER w AS position, lead(word) OVER w IS NULL AS is_last, count(*) OVER () AS words, word,
      word_pieces(spelling) AS pieces, string_to_array(spelling, '''') AS parts,
      word || lead(word) OVER w AS two, word || lead(word) OVER w || lead(word, 2) OVER w AS three
    FROM string_to_table(space_words(fold_text($1)), ' ') WITH ORDINALITY AS chunks (chunk, n),
      unnest(split_words(chunk)) WITH ORDINALITY AS cut (word, m),
      LATERAL (SELECT CASE WHEN length(chunk) < 60 THEN chunk ELSE word END AS spelling) s
    WINDOW w AS (ORDER BY n, m))
  SELECT word, pieces, space_words(word) <> word AS "isCharacter",
    CASE WHEN two = ANY((SELECT character_pairs(fold_text($1)))::text[]) THEN two END AS pair,
    coalesce(forms, '{}') AS forms, coalesce(joins, '[]') AS joins, coalesce(splits, '[]') AS splits,
    coalesce(compounds, '{}') AS compounds
  FROM typed LEFT JOIN LATERAL (
    SELECT core || ${wordsWithStems('stems')} AS forms, (${JOINS}) AS joins, (${SPLITS}) AS splits,
      ARRAY(SELECT word FROM (${COMPOUNDS}) found ORDER BY length(word), word
            LIMIT ${MAX_COMPOUNDS} / least(words, ${WORDS_LOOKED_UP})) AS compounds
    FROM (SELECT part COLLATE "C" AS core FROM unnest(parts) WITH ORDINALITY AS p (part, n)
          WHERE position <= ${WORDS_LOOKED_UP} ORDER BY least(length(part), 3) DESC, n DESC LIMIT 1) main,
      LATERAL (SELECT ARRAY(SELECT DISTINCT ${stemOf('form')} COLLATE "C" FROM unnest(
        ARRAY[word, core] || ARRAY(SELECT written FROM accented WHERE accented.word = core)) AS form) AS stems,
        core IN (SELECT accented.word FROM accented) AS is_accented OFFSET 0) stemmed
  ) found ON true
  ORDER BY position`);
