// The floors: bare Fastify + pg, nginx on a static file, sharp alone. The interface is described in measure.mjs.
import fs from 'node:fs';
import sharp from 'sharp';
import { HOST, PRODUCTS, curl, data, launch, port, post, range, send, sql } from '../harness.mjs';

const [API, NGINX] = [port(1), port(2)];
const write = (id) => post('/lines', { id });
const thumbnail = (size, position) =>
  sharp(fs.readFileSync(data('photo.jpg')))
    .resize(size, size, { position })
    .webp()
    .toBuffer();
const list = {
  port: API,
  expect: '"priceWithTax":',
  requests: range(50, 0).map((page) => ({ path: `/products?skip=${page * 20}` })),
};

// Six write transactions in a row, because Vendure's checkout is six requests.
async function checkout(product, agent) {
  for (let round = 0; round < 6; round++)
    if ((await send(API, write(product), agent)).status !== 200) throw new Error('write failed');
}

export default {
  async seed() {
    await sql(
      'floor',
      `
      CREATE TABLE product (id int PRIMARY KEY, name text, slug text, price int, stock int, asset text);
      CREATE TABLE line (id serial PRIMARY KEY, product int, price int);
      INSERT INTO product SELECT n, 'Product ' || n, 'product-' || n, 1000 + n, 1000000,
        CASE WHEN n % 2 = 0 THEN 'http://${HOST}:${NGINX}/assets/preview/00/photo__preview.jpg' END FROM generate_series(1, ${PRODUCTS}) n`,
    );
    fs.mkdirSync(data('www'));
    fs.writeFileSync(data('www/thumb.webp'), await thumbnail(300, 'entropy'));
    fs.writeFileSync(
      data('nginx.conf'),
      `daemon off; worker_processes 1; pid nginx.pid; events {}
      http {
        ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path nginx-temp;`).join(' ')}
        access_log off; sendfile on; tcp_nopush on; keepalive_requests 10000000; types { image/webp webp; }
        server { listen ${HOST}:${NGINX}; root www; }
      }`,
    );
    launch('nginx', '-p', data(), '-c', 'nginx.conf', '-e', 'stderr');
  },
  start: () => launch('node', 'servers/floor.mjs'),
  load: {
    detail: {
      port: API,
      expect: '"stockLevel":"IN_STOCK"',
      requests: range(PRODUCTS).map((n) => ({ path: `/products/${n}` })),
    },
    list,
    grid: list,
    search: list,
    cart: { port: API, expect: '"price":', requests: range(PRODUCTS).map(write) },
    thumbnail: { port: NGINX, expect: 'WEBP', requests: [{ path: '/thumb.webp' }] },
  },
  checkout,
  bookRoom: checkout,
  bookInPool: checkout,
  thumbnail: (size) => thumbnail(size, 'entropy'), // the crop Vendure uses when an image has no focal point
  centredThumbnail: (size) => thumbnail(size, 'centre'),
  upload: async (file) =>
    JSON.parse(await curl(API, '/upload', '-H', 'content-type: application/octet-stream', '-T', file)),
};
