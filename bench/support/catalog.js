// A generated catalogue, written straight to the tables. One product in fifty is a master with five sizes.
import { seededRandom } from './measure.js';

const random = seededRandom(4);
const letterOf = (letters) => letters[Math.floor(random() * letters.length)];
const syllable = () => letterOf('bcdfghklmnprstvz') + letterOf('aeiou');
const words = (count) =>
  Array.from({ length: count }, () => syllable() + syllable() + syllable() + letterOf('nrstx'));

const kana = () => letterOf('アイウエオカキクケコサシスセソタチツテトナニヌネノ');

export const WORDS = {
  adjectives: words(40),
  nouns: words(300),
  brands: words(100),
  text: words(20_000),
  /** These stand only at the end of a compound. */
  endings: words(50),
  japanese: Array.from({ length: 50 }, () => kana() + kana() + kana()),
  sizes: Array.from({ length: 50 }, (_, n) => String(50 + 25 * n)),
};

const anyOf = (list) => `(${list}::text[])[1 + floor(random() * cardinality(${list}::text[]))]`;

export async function fillCatalog({ sql, api }, size) {
  await api('POST', '/api/properties', { name: 'Brand', type: 'text' });
  await api('POST', '/api/properties', { name: 'Size', type: 'integer' });
  await sql('SELECT setseed(0.4)');
  await sql(
    'CREATE TEMP TABLE text_words AS SELECT * FROM unnest($1::text[]) WITH ORDINALITY AS w (word, n)',
    [WORDS.text],
  );
  await sql('CREATE INDEX ON text_words (n)');
  // The text's words follow Zipf's law: a few are in most products, and most are in few.
  await sql(
    `INSERT INTO products (type, state, name, slug, sku, description, properties, manage_stock, stock, units_sold)
     SELECT CASE WHEN n % 50 = 0 THEN 'variable' ELSE 'simple' END, CASE WHEN n % 20 = 7 THEN 'draft' ELSE 'active' END,
       initcap(${anyOf('$2')} || ' ' || ${anyOf('$3')}) || CASE n % 10
         WHEN 1 THEN ' ' || ${anyOf('$2')} || ${anyOf('$6')} WHEN 2 THEN ' ' || ${anyOf('$7')} || ${anyOf('$7')}
         WHEN 4 THEN ' ' || ${anyOf('$8')} || ' ml' ELSE '' END,
       'product-' || n, CASE WHEN n % 50 <> 0 THEN 'SKU-' || 100000 + n END,
       (SELECT string_agg(word, ' ') FROM text_words
        WHERE text_words.n = ANY(ARRAY(SELECT floor($5::int ^ random())::int FROM generate_series(1, 20) WHERE p.n > 0))),
       jsonb_build_object('brand', ${anyOf('$4')}), n % 50 <> 0, CASE WHEN n % 50 <> 0 THEN n % 9 ELSE 0 END, floor(1000 ^ random()) - 1
     FROM generate_series(1, $1::int) AS p (n)`,
    [
      size,
      WORDS.adjectives,
      WORDS.nouns,
      WORDS.brands,
      WORDS.text.length,
      WORDS.endings,
      WORDS.japanese,
      WORDS.sizes,
    ],
  );
  await sql(`
    INSERT INTO products (type, master_id, variant_order, sku, properties, manage_stock, stock)
    SELECT 'variation', id, size, slug || '-' || size, jsonb_build_object('size', size), true, size % 3
    FROM products, generate_series(37, 41) AS size WHERE type = 'variable';

    INSERT INTO stock_entries (product_id, type, change, balance)
    SELECT id, 'increase', stock, stock FROM products WHERE stock > 0;

    INSERT INTO product_prices (product_id, currency, unit_amount, sale_unit_amount, sale_until)
    SELECT id, 'USD', amount, CASE WHEN seq % 10 = 3 THEN amount * 0.8 END, CASE WHEN seq % 10 = 3 THEN now() + '7 days' END
    FROM (SELECT id, seq, 499 + 100 * floor(random() * 200) AS amount FROM products WHERE type <> 'variation') priced;

    INSERT INTO categories (name, slug) SELECT 'Aisle ' || n, 'aisle-' || n FROM generate_series(0, 49) AS n;
    INSERT INTO product_categories (product_id, category_id)
    SELECT p.id, c.id FROM products p JOIN categories c ON c.slug = 'aisle-' || abs(hashint8(p.seq) % 50)
    WHERE p.type <> 'variation';

    ANALYZE;
    SELECT refresh_listings(array_agg(id)) FROM products`);
  const pool = await api('POST', '/api/products', { name: 'Parking', type: 'pool' });
  const item = await api('POST', '/api/products', { name: 'Space', stock: 5, price: 900 });
  await api('POST', `/api/products/${pool.id}/relations`, { type: 'single', product_ids: [item.id] });
  await sql('VACUUM ANALYZE');
}
