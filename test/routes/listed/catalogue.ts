import { STAY } from '../things.js';
import { Form } from '../wire.js';
import { ADMIN, PUBLIC } from './audiences.js';

const dates = new URLSearchParams(STAY);

export const catalogue = [
  [ADMIN, 'POST /api/products', { name: 'Cap', price: 100 }],
  [ADMIN, 'POST /api/products', { name: 'Boat', type: 'booking', stock: 1, booking: { unit: 'hour' } }],
  [PUBLIC, 'GET /api/products'],
  [PUBLIC, 'GET /api/products?include=relations'],
  [PUBLIC, `GET /api/products?${dates}&sort=price`],
  [ADMIN, 'PATCH /api/products/:product', { price: 200 }],
  [ADMIN, 'DELETE /api/products/:product'],
  [
    ADMIN,
    'POST /api/products/import',
    new Form({ file: { filename: 'caps.csv', bytes: 'sku,name\nC-1,Cap' } }),
  ],
  [ADMIN, 'POST /api/products/:master/variants', { sku: ':newName' }],
  [PUBLIC, 'GET /api/products/:master/variants'],
  [PUBLIC, 'GET /api/products/:bundle/bundle'],
  [ADMIN, 'PUT /api/products/:product/prices/EUR', { unit_amount: 100 }],
  [ADMIN, 'DELETE /api/products/:product/prices/:currency'],
  [ADMIN, 'POST /api/products/:product/relations', { type: 'related', product_ids: [':related'] }],
  [ADMIN, 'PUT /api/products/:product/relations/upsell', { items: [{ product_id: ':related' }] }],
  [ADMIN, 'PATCH /api/products/:product/relations/upsell/:related', { sort_order: 1 }],
  [ADMIN, 'DELETE /api/products/:product/relations/upsell/:related'],
  [ADMIN, 'DELETE /api/products/:product/relations/upsell'],
  ...[
    ['categories', 'category'],
    ['properties', 'property'],
  ].flatMap(([list, thing]) => [
    [ADMIN, `POST /api/${list}`, { name: ':newName' }],
    [PUBLIC, `GET /api/${list}`],
    [PUBLIC, `GET /api/${list}/:${thing}`],
    [ADMIN, `PATCH /api/${list}/:${thing}`, { name: ':newName' }],
    [ADMIN, `DELETE /api/${list}/:${thing}`],
  ]),
  ...['', '/prices', '/relations', '/rates', '/blackouts'].flatMap((route) => [
    [PUBLIC, `GET /api/products/:room${route}`],
    [ADMIN, `GET /api/products/:draft${route}`],
  ]),
  ...['availability', 'available-periods', 'quote', 'pool-details'].flatMap((route) => [
    [PUBLIC, `GET /api/products/:pool/${route}?${dates}`],
    [ADMIN, `GET /api/products/:draft/${route}?${dates}`],
  ]),
];

export const stock = [
  [ADMIN, 'POST /api/products/:product/stock', { type: 'increase', quantity: 1 }],
  [ADMIN, 'GET /api/products/:product/stock'],
  [ADMIN, 'POST /api/products/:pool/claims', { quantity: 1, ...STAY }],
  [ADMIN, 'DELETE /api/products/:room/claims?reference_type=job&reference_id=:job'],
  [ADMIN, 'POST /api/products/:pool/release-holds', STAY],
  [ADMIN, 'GET /api/claims'],
  [ADMIN, 'GET /api/claims/:claim'],
  [ADMIN, 'PATCH /api/claims/:claim', { pinned: true }],
  [ADMIN, 'DELETE /api/claims/:claim'],
  [ADMIN, 'POST /api/products/:room/rates', { unit_amount: 100 }],
  [ADMIN, 'DELETE /api/products/:room/rates/:rate'],
  [ADMIN, 'POST /api/products/:room/blackouts', { from: '2131-06-01', until: '2131-06-03' }],
  [ADMIN, 'DELETE /api/products/:room/blackouts/:blackout'],
  [ADMIN, 'GET /api/products/:pool/validation'],
];
