import { STAY } from '../things.js';
import { Form } from '../wire.js';
import { ADMIN, PUBLIC, STAFF } from './audiences.js';

const dates = new URLSearchParams(STAY);

export const catalogue = [
  [ADMIN, 'POST /api/products', { name: 'Cap', price: 100 }],
  [ADMIN, 'POST /api/products', { name: 'Boat', type: 'booking', stock: 1, booking: { unit: 'hour' } }],
  [
    ADMIN,
    'PATCH /api/products/:pool',
    {
      booking: {
        check_in: '15:00',
        check_out: '11:00',
        opening_hours: { mon: [['09:00', '18:00']] },
        cancellation: [{ hours_before: 1, fee_percent: 1 }],
      },
    },
  ],
  [PUBLIC, 'GET /api/products'],
  [PUBLIC, 'GET /api/products?include=relations'],
  [PUBLIC, `GET /api/products?${dates}&sort=price`],
  [ADMIN, 'PATCH /api/products/:product', { price: 200 }],
  [ADMIN, 'DELETE /api/products/:product'],
  ...['import', 'import/preview'].map((path) => [
    ADMIN,
    `POST /api/products/${path}`,
    new Form({ file: { filename: 'caps.csv', bytes: 'sku,name\nC-1,Cap' } }),
  ]),
  ...['import', 'import/preview'].map((path) => [
    STAFF,
    `POST /api/bookings/${path}`,
    new Form({ file: { filename: 'stays.csv', bytes: 'product,from,until' } }),
  ]),
  [ADMIN, 'GET /api/picture-imports/:pictureImport'],
  [ADMIN, 'GET /api/product-export?with_stock=true&format=xlsx'],
  [ADMIN, 'POST /api/products/:master/variants', { sku: ':newName' }],
  [PUBLIC, 'GET /api/products/:master/variants'],
  [ADMIN, 'POST /api/products/:pool/items', { names: [':newName'] }],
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
  ...['', '/prices', '/relations', '/rates', '/restrictions', '/blackouts'].flatMap((route) => [
    [PUBLIC, `GET /api/products/:room${route}`],
    [STAFF, `GET /api/products/:draft${route}`],
  ]),
  ...['availability', 'available-periods', 'quote', 'pool-details', 'slots', 'daily-prices'].flatMap(
    (route) => [
      [PUBLIC, `GET /api/products/:pool/${route}?${dates}&date=${STAY.from}`],
      [STAFF, `GET /api/products/:draft/${route}?${dates}&date=${STAY.from}`],
    ],
  ),
];

export const stock = [
  [STAFF, 'POST /api/products/:product/stock', { type: 'increase', quantity: 1 }],
  [STAFF, 'GET /api/products/:product/stock'],
  [STAFF, 'POST /api/products/:pool/claims', { quantity: 1, ...STAY }],
  [STAFF, 'DELETE /api/products/:room/claims?reference_type=job&reference_id=:job'],
  [STAFF, 'POST /api/products/:pool/release-holds', STAY],
  [STAFF, 'GET /api/claims'],
  [STAFF, 'GET /api/claims/:claim'],
  [STAFF, 'PATCH /api/claims/:claim', { pinned: true }],
  [STAFF, 'DELETE /api/claims/:claim'],
  [ADMIN, 'POST /api/products/:room/rates', { unit_amount: 100 }],
  [ADMIN, 'PATCH /api/products/:room/rates/:rate', { unit_amount: 200 }],
  [ADMIN, 'DELETE /api/products/:room/rates/:rate'],
  [ADMIN, 'POST /api/products/:room/restrictions', { arrival_weekdays: ['sat'] }],
  [ADMIN, 'PATCH /api/products/:room/restrictions/:restriction', { min_units: 2 }],
  [ADMIN, 'DELETE /api/products/:room/restrictions/:restriction'],
  [STAFF, 'POST /api/products/:room/blackouts', { from: '2131-06-01', until: '2131-06-03' }],
  [STAFF, 'DELETE /api/products/:room/blackouts/:blackout'],
  [STAFF, 'GET /api/products/:pool/validation'],
];
