// The least a Fastify + pg server can do: no sessions, validation, ORM or logging.
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import Fastify from 'fastify';
import pg from 'pg';
import { HOST, data, database, port } from '../harness.mjs';

const pool = new pg.Pool({ ...database('floor'), idleTimeoutMillis: 0 }); // 10 connections, kept open between runs, as for Vendure
const app = Fastify();
const shape = ({ id, name, slug, price, stock, asset }) => ({
  id,
  name,
  slug,
  featuredAsset: asset && { id, preview: asset },
  variants: [
    { id, priceWithTax: price, currencyCode: 'USD', stockLevel: stock > 0 ? 'IN_STOCK' : 'OUT_OF_STOCK' },
  ],
});

app.get('/products/:id', async ({ params }) =>
  shape((await pool.query('SELECT * FROM product WHERE id = $1', [params.id])).rows[0]),
);

app.get('/products', async ({ query }) =>
  (await pool.query('SELECT * FROM product ORDER BY id LIMIT 20 OFFSET $1', [query.skip])).rows.map(shape),
);

app.post('/lines', async ({ body }) => {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const {
      rows: [product],
    } = await client.query('SELECT id, price FROM product WHERE id = $1 FOR UPDATE', [body.id]);
    const {
      rows: [line],
    } = await client.query('INSERT INTO line (product, price) VALUES ($1, $2) RETURNING *', [
      product.id,
      product.price,
    ]);
    await client.query('COMMIT');
    return line;
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  } finally {
    client.release();
  }
});

app.addContentTypeParser('application/octet-stream', (request, stream, done) => done(null, stream));
app.put('/upload', async ({ body }) => {
  const file = fs.createWriteStream(data('floor-upload'));
  await pipeline(body, file);
  return { bytes: file.bytesWritten };
});

await app.listen({ host: HOST, port: port(1) });
