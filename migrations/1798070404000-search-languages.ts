import type { MigrationInterface, QueryRunner } from 'typeorm';

/** It rewrites no listing. Those without a `stemmer` are still searched, and a server indexes them again. */
export class SearchLanguages1798070404000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const { characterEntities } = await import('character-entities');
    for (const part of [htmlReading(characterEntities), WORDS, STEMS, INDEXING]) await runner.query(part);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(PLAIN_WORDS);
    await runner.query(`
      DROP TABLE search_stems;
      ALTER TABLE product_listings DROP stemmer;
      DELETE FROM stored_values WHERE name = 'search_dictionary';
      DROP FUNCTION refresh_listed_words, accented_words, search_stem, search_stemmer, search_vector,
        character_pairs, word_pieces, split_words, space_words, visible_text, decode_entities, decode_entity;
    `);
  }
}

/** A soft hyphen stands for markup inside a word, since a hyphenated word is indexed both whole and in parts. */
const htmlReading = (entities: Record<string, string>): string => String.raw`
  -- "auml", "#228" or "#xE4". A browser reads the numbers from 128 to 159 as Windows-1252.
  CREATE FUNCTION decode_entity(name text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $body$
  DECLARE
    code int := CASE WHEN name ~ '^#0*[0-9]{1,7}$' THEN substr(name, 2)::int
      WHEN name ~* '^#x0*[0-9a-f]{1,6}$' THEN ('x' || right('0000000' || substr(name, 3), 8))::bit(32)::int END;
  BEGIN
    RETURN CASE
      WHEN name NOT LIKE '#%' THEN $json$${JSON.stringify(entities)}$json$::jsonb ->> name
      WHEN code IN (129, 141, 143, 144, 157) THEN ' '
      WHEN code BETWEEN 128 AND 159 THEN convert_from(set_byte('\x00', 0, code), 'WIN1252')
      WHEN code BETWEEN 1 AND 55295 OR code BETWEEN 57344 AND 1114111 THEN chr(code)
      ELSE ' ' END;
  END $body$;

  -- Only a name that is no word may lack its semicolon: "print&copy" is text.
  CREATE FUNCTION decode_entities(html text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
  BEGIN
    IF strpos(html, '&') = 0 THEN RETURN html; END IF;
    RETURN (
      SELECT string_agg(coalesce(decode_entity(rtrim(part[2], ';')), part[1]), '' ORDER BY n)
      FROM regexp_matches(html, '(?x)( &( [a-zA-Z0-9]+; | [#][0-9]+;? | [#][xX][0-9a-fA-F]+;?
        | nbsp | szlig | aelig | AElig | [aA]ring | [a-zA-Z](?:acute|grave|uml|circ|tilde|cedil|slash) ) | & | [^&]+ )', 'g')
        WITH ORDINALITY AS parts (part, n));
  END $$;

  -- What is left open runs to the end, as in a browser.
  CREATE FUNCTION visible_text(html text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
  DECLARE
    attributes CONSTANT text := '(?:[^<>]*|(?:[^<>"'']|"[^"<]*"|''[^''<]*'')*)>';
  BEGIN
    IF strpos(html, '<') > 0 THEN
      html := regexp_replace(html, '<!--(?:-?>|(?:[^-]|-(?!->))*(?:-->)?)|${[
        'style',
        'script',
        'template',
        'title',
        'iframe',
      ]
        .map((tag) => String.raw`<${tag}(?:\s[^<>]*)?>(?:[^<]|<(?!/${tag}))*`)
        .join('|')}', U&'\00ad', 'gi');
      html := regexp_replace(html,
        '</?(?:a|abbr|b|big|del|em|font|i|ins|mark|s|small|span|strong|sub|sup|u|wbr)(?=[\s/>])' || attributes, U&'\00ad', 'gi');
      html := regexp_replace(html, '<[/!?]?[a-zA-Z]' || attributes || '|<!\[[^<>]*>', ' ', 'g');
    END IF;
    RETURN decode_entities(html);
  END $$;
`;

/** The vowel and cantillation marks of Hebrew, Arabic and Syriac, Arabic's filler, and the selectors of emoji. */
const MARKS = String.raw`\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06ed\u0730-\u074a\u20e3\ufe00-\ufe0f`;
/** All but the apostrophe. */
const PUNCTUATION = String.raw`\u0001-\u001f\u0021-\u0026\u0028-\u002f\u003a-\u0040\u005b-\u0060\u007b-\u00bf\u05be\u05c0\u05c3\u060c\u061b\u061c\u061f\u06d4\u0964\u0965\u1680\u180e\u2000-\u206f\u2e00-\u2e7f\u3000-\u303f\ufeff`;
/** Hyphens, and the like that can't be seen. */
const JOINERS = String.raw`\-./_&+\u00b7\u05be\u200b-\u200d\u2060\ufeff`;
/** Thai, Lao, Burmese, Khmer, Japanese and Chinese. */
const UNSPACED = String.raw`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u9fff\U00020000-\U0003ffff`;
/** Emoji among them. */
const SYMBOLS = String.raw`\u20a0-\u20cf\u2190-\u2bff\U0001f000-\U0001fbff\U000e0000-\U000e007f`;

const WORDS = String.raw`
  -- Arabic is often typed without the hamza on an alef. Hebrew's geresh and gershayim are apostrophes.
  -- A column and an index are made with it, and neither a restore nor an index's build has the search path that finds unaccent.
  CREATE OR REPLACE FUNCTION fold_text(words text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
  SET search_path FROM CURRENT AS $$
  BEGIN
    IF octet_length(words) = length(words) THEN RETURN lower(words COLLATE "default"); END IF;
    words := lower(unaccent('unaccent', normalize(words, NFKC)) COLLATE "default");
    IF octet_length(words) = length(words) THEN RETURN words; END IF;
    RETURN translate(regexp_replace(words, '[${MARKS}]+', '', 'g'),
      U&'\03c2\0622\0623\0625\0671\05f3\05f4', U&'\03c3\0627\0627\0627\0627''''');
  END $$;

  -- Punctuation parts words. A symbol is a word, and so is each character of a script without spaces.
  CREATE FUNCTION space_words(folded text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN regexp_replace(regexp_replace(folded, '[${PUNCTUATION}]+', ' ', 'g'), '[${UNSPACED}${SYMBOLS}]', ' \& ', 'g');

  -- This and word_pieces aren't STRICT, so that they are inlined.
  CREATE FUNCTION split_words(spaced text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN array_remove(string_to_array(regexp_replace(replace(spaced, '''', ''), '[^ ]{60}', ' \& ', 'g'), ' '), '');

  CREATE OR REPLACE FUNCTION search_words(words text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN split_words(space_words(fold_text(words)));

  -- Words cut again at apostrophes and around numbers: "d'olive" and "750ml" are two pieces each.
  CREATE FUNCTION word_pieces(spaced text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN split_words(regexp_replace(replace(spaced, '''', ' '), '[0-9]+', ' \& ', 'g'));

  -- Each two neighbours in a script without spaces. They show the order, and are far rarer than either alone.
  CREATE FUNCTION character_pairs(folded text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN ARRAY(
    SELECT a || b FROM string_to_array(regexp_replace(folded, '[^${UNSPACED}]+', ' ', 'g'), NULL, ' ') AS characters,
      unnest(characters, characters[2:]) AS pair (a, b) WHERE a || b IS NOT NULL);

  -- A text's words, its hyphenated words in one, its pairs of characters, and its pieces with their positions.
  -- All but the words are taken from its start, as a tsvector holds only a megabyte.
  CREATE FUNCTION search_vector(words text) RETURNS tsvector LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
  DECLARE
    -- Folding turns these signs into letters, which would stick to their neighbours.
    folded text := fold_text(regexp_replace(words, '[\u2120\u2122\u2139\u24c2]', '-\&-', 'g'));
    spaced text := space_words(folded);
    start text := CASE WHEN length(folded) <= 20000 THEN folded ELSE regexp_replace(left(folded, 20000), ' [^ ]*$', '') END;
    forms text[] := '{}';
    pieces text[];
  BEGIN
    -- Otherwise the pieces are the words.
    IF start <> folded OR spaced ~ '[''0-9]' THEN forms := split_words(spaced); END IF;
    pieces := word_pieces(CASE WHEN start = folded THEN spaced ELSE space_words(start) END);
    IF start ~ '[${JOINERS}][^ 0-9]' THEN
      forms := forms || split_words(space_words(regexp_replace(start, '[${JOINERS}]+([^ 0-9${JOINERS}])', '\1', 'g')));
    END IF;
    IF start ~ '[${UNSPACED}]' THEN forms := forms || character_pairs(start); END IF;
    -- A subquery would be planned again at each call, which takes longer than all the rest.
    FOR n IN 1..cardinality(pieces) LOOP pieces[n] := pieces[n] || ':' || n::text; END LOOP;
    RETURN array_to_tsvector(forms) || array_to_string(pieces, ' ')::tsvector;
  END $$;
`;

/** Listings hold no stems. A search looks up the words that share one, so each word is stemmed only once. */
const STEMS = String.raw`
  -- Such as "english_stem 15", since PostgreSQL's stemmers change between its major versions.
  CREATE FUNCTION search_stemmer() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN coalesce((SELECT value FROM stored_values WHERE name = 'search_dictionary'), 'english_stem')
    || ' ' || current_setting('server_version_num')::int / 10000;

  CREATE FUNCTION search_stem(stemmer text, word text) RETURNS text LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
  BEGIN
    RETURN fold_text(coalesce((ts_lexize(split_part(stemmer, ' ', 1)::regdictionary, word))[1], word));
  END $$;

  -- A stemmer knows some endings only by their accents, as in "habitación".
  CREATE FUNCTION accented_words(words text) RETURNS SETOF text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  BEGIN ATOMIC
    SELECT word FROM regexp_split_to_table(lower(normalize(words, NFKC) COLLATE "default"), '[ ''0-9${PUNCTUATION}${UNSPACED}${SYMBOLS}]+') AS word
    WHERE length(word) BETWEEN 2 AND 60 AND word <> fold_text(word);
  END;

  CREATE TABLE search_stems (
    stemmer text COLLATE "C" NOT NULL,
    written text COLLATE "C" NOT NULL,
    word text COLLATE "C" NOT NULL,
    stem text COLLATE "C" NOT NULL,
    PRIMARY KEY (written, stemmer)
  );
  -- Backwards, it also finds the compounds that end in a stem.
  CREATE INDEX ON search_stems (reverse(stem));

  ALTER TABLE product_listings ADD stemmer text COLLATE "C";
`;

/** `refresh_listings`, around the step that writes the listings of `ids`. */
const refreshListings = (writeListings: string): string => `
  CREATE OR REPLACE FUNCTION refresh_listings(changed uuid[]) RETURNS void LANGUAGE plpgsql AS $$
  DECLARE
    ids uuid[];
  BEGIN
    EXECUTE 'SELECT ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY($1))' INTO ids USING changed;
    EXECUTE 'DELETE FROM product_listings WHERE product_id = ANY($1)' USING ids;
    ${writeListings}

    -- A variant's sale doesn't lock its master. Sales before this statement are in the next one's sum, and
    -- later ones wait to be added to it.
    EXECUTE 'SELECT FROM listed_sales WHERE product_id = ANY($1) ORDER BY product_id FOR NO KEY UPDATE' USING ids;
    EXECUTE $sql$
      INSERT INTO listed_sales AS listed
      SELECT id, seq, CASE WHEN type <> 'variable' THEN units_sold
        ELSE (SELECT coalesce(sum(units_sold), 0) FROM products WHERE master_id = p.id) END
      FROM products p WHERE id = ANY($1) AND type <> 'variation'
      ON CONFLICT (product_id) DO UPDATE SET units_sold = excluded.units_sold WHERE listed.units_sold <> excluded.units_sold
    $sql$ USING ids;

    PERFORM refresh_listed_prices(ids);
  END $$;
`;

/** Of a product `p`, and of each member `m` of its family. */
const FAMILY = `(SELECT p.* UNION ALL SELECT * FROM products
  WHERE master_id = p.id AND coalesce(state, 'active') IN ('active', 'unavailable')) m`;
/** As `property_facets` gives them. A call for each product would take a fifth of the time of indexing. */
const FACETS = `ARRAY(SELECT DISTINCT key || '=' || lower(value)
  FROM (SELECT p.properties UNION ALL SELECT properties FROM products WHERE master_id = p.id) sets, jsonb_each_text(sets.properties))`;
const TEXT_PROPERTIES = `jsonb_each(m.properties) WHERE jsonb_typeof(value) = 'string'`;
/** "AB-17" is also found as "AB17", and the other way round. */
const SKUS = String.raw`m.sku, regexp_replace(m.sku, '[[:punct:] ]', '', 'g'), regexp_replace(m.sku, '\d+', ' \& ', 'g')`;

const INDEXING = String.raw`
  -- The caller holds the locks of the products, or those of their listings.
  CREATE FUNCTION refresh_listed_words(ids uuid[]) RETURNS void LANGUAGE plpgsql AS $$
  BEGIN
    -- A change of language waits for this lock, so no listing is committed in the language before.
    PERFORM pg_advisory_xact_lock_shared(hashtextextended('search language', 0));
    EXECUTE $sql$
      WITH texts AS MATERIALIZED (
        SELECT p.id, p.seq, p.name, family.* FROM products p, LATERAL (
          SELECT left(string_agg(concat_ws(' ', m.name, nullif(decode_entities(m.name), m.name), ${SKUS}), ' '), 50000) AS title,
                 left(string_agg(concat_ws(' ', (SELECT string_agg(visible_text(value #>> '{}'), ' ') FROM ${TEXT_PROPERTIES}),
                   visible_text(m.ext_title), visible_text(m.meta_keywords), visible_text(m.excerpt), visible_text(m.description)
                 ), ' '), 100000) AS body,
                 ${FACETS} AS facets
          FROM ${FAMILY}
        ) family
        WHERE p.id = ANY($1) AND p.type <> 'variation' ORDER BY p.seq),
      listed AS (
        INSERT INTO product_listings
        SELECT id, seq, left(fold_text(name), 255), facets, vector.title, vector.title || search_vector(body), $2
        FROM texts, LATERAL (SELECT search_vector(texts.title) AS title OFFSET 0) vector
        ON CONFLICT (product_id) DO UPDATE SET (name_key, title, document, stemmer)
          = (excluded.name_key, excluded.title, excluded.document, excluded.stemmer)
        RETURNING document),
      words AS (
        SELECT word FROM (SELECT DISTINCT unnest(tsvector_to_array(document)) COLLATE "C" AS word FROM listed OFFSET 0) seen
        WHERE length(word) >= 3 AND word !~ '\d'
        UNION ALL
        SELECT accented_words(chunk) FROM (
          SELECT DISTINCT chunk COLLATE "C" FROM texts, unnest(ARRAY[title, body]) AS part, string_to_table(part, ' ') AS chunk
          WHERE octet_length(part) > length(part) AND octet_length(chunk) > length(chunk) OFFSET 0) chunks
        WHERE fold_text(chunk) <> lower(chunk COLLATE "default")),
      stemmed AS (
        INSERT INTO search_stems
        SELECT $2, word, fold_text(word), search_stem($2, word COLLATE "default") FROM words
        WHERE (SELECT true FROM search_stems WHERE written = words.word AND stemmer = $2) IS NULL
        ORDER BY word ON CONFLICT DO NOTHING RETURNING written, word)
      INSERT INTO search_vocabulary SELECT word, near_spellings(word) FROM stemmed WHERE word = written
      ON CONFLICT DO NOTHING
    $sql$ USING ids, search_stemmer();
  END $$;

  ${refreshListings('PERFORM refresh_listed_words(ids);')}
`;

const PLAIN_WORDS = String.raw`
  CREATE OR REPLACE FUNCTION fold_text(words text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN replace(lower(unaccent('unaccent', normalize(words, NFKC))), 'ς', 'σ');

  CREATE OR REPLACE FUNCTION search_words(words text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
  RETURN array_remove(string_to_array(regexp_replace(
    regexp_replace(replace(fold_text(words), '''', ''),
      '[\x01-\x1f\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\xbf\x2000-\x206f\x3000-\x303f]+', ' ', 'g'),
    '[\x0e00-\x0e7f\x3040-\x9fff]|[^ ]{60}', ' \& ', 'g'), ' '), '');

  ${refreshListings(String.raw`
    EXECUTE $sql$
      WITH listed AS (
        INSERT INTO product_listings
        SELECT p.id, p.seq, left(fold_text(p.name), 255), ${FACETS}, array_to_tsvector(title), array_to_tsvector(title || body)
        FROM products p, LATERAL (
          SELECT search_words(left(string_agg(concat_ws(' ', m.name, ${SKUS}), ' '), 50000)) AS title,
                 search_words(left(regexp_replace(string_agg(concat_ws(' ',
                   (SELECT string_agg(value #>> '{}', ' ') FROM ${TEXT_PROPERTIES}), m.ext_title, m.meta_keywords, m.excerpt, m.description
                 ), ' '), '</?[a-zA-Z][^<>]*>', ' ', 'g'), 100000)) AS body
          FROM ${FAMILY}
        ) family
        WHERE p.id = ANY($1) AND p.type <> 'variation' ORDER BY p.seq
        RETURNING document)
      INSERT INTO search_vocabulary
      SELECT word, near_spellings(word) FROM (SELECT DISTINCT unnest(tsvector_to_array(document)) COLLATE "C" AS word FROM listed) words
      WHERE length(word) >= 3 AND word !~ '\d' AND NOT EXISTS (SELECT FROM search_vocabulary v WHERE v.word = words.word)
      ORDER BY word ON CONFLICT DO NOTHING
    $sql$ USING ids;`)}

  SELECT refresh_listings(array_agg(product_id)) FROM product_listings WHERE stemmer IS NOT NULL;
`;
