// Who may use each route, and a request that works. This is written from the manual, and never from the
// OpenAPI document or the controllers, so that it can contradict them.
//
// `:name` stands for a thing from things.ts. What belongs to anyone belongs to the owner.
import { PICTURE, PRIVATE, STAY, TUS } from './things.js';
import { Form } from './wire.js';

const ANYONE = ['impostor', 'guest', 'stranger', 'owner', 'admin'];
/** No token is needed, but one that is sent must be real. */
const PUBLIC = ['guest', 'stranger', 'owner', 'admin'];
const USERS = ['stranger', 'owner', 'admin'];
const OWNER = ['owner', 'admin'];
const ONLY_OWNER = ['owner'];
const ADMIN = ['admin'];

const PASSWORD = 'admin-password';
const file = { filename: 'note.txt', bytes: 'Hello' };
const picture = { filename: 'picture.png', bytes: PICTURE };
const line = { product_id: ':product', quantity: 1 };
const models = [{ type: 'product', id: ':related' }];
const dates = new URLSearchParams(STAY);

const accounts = [
  [ANYONE, 'GET /health/live'],
  [ANYONE, 'GET /health/ready'],
  [ANYONE, 'POST /api/account/register', { email: ':newEmail', password: PASSWORD }],
  [ANYONE, 'POST /api/account/login', { email: ':someoneEmail', password: PASSWORD }],
  [USERS, 'POST /api/account/logout', undefined, { endsSessions: true }],
  [USERS, 'GET /api/account'],
  [
    USERS,
    'PUT /api/account/password',
    { current_password: PASSWORD, password: 'another-password' },
    { endsSessions: true },
  ],
  [USERS, 'GET /api/account/tokens'],
  [ONLY_OWNER, 'DELETE /api/account/tokens/:token'],
  [ADMIN, 'GET /api/users'],
  [ADMIN, 'GET /api/users/:owner'],
  [ADMIN, 'PATCH /api/users/:someone', { role: 'admin' }],
  [ADMIN, 'DELETE /api/users/:someone'],
];

const files = [
  [USERS, 'POST /api/files', new Form({ file })],
  [USERS, 'POST /api/files/upload', new Form({ file })],
  [USERS, 'POST /api/files/images', new Form({ image: picture })],
  [USERS, 'POST /api/files/batch', new Form({ files: [file, file] })],
  [ADMIN, 'POST /api/files/from-url', { url: ':url' }],
  [USERS, 'POST /api/files/chunk/init', { filename: 'note.txt', filesize: 5, total_chunks: 1 }],
  [
    ONLY_OWNER,
    'POST /api/files/chunk/upload',
    new Form({ upload_id: ':chunked', chunk_index: 0, chunk: file }),
  ],
  [ONLY_OWNER, 'POST /api/files/chunk/upload?upload_id=:chunked&chunk_index=0', Buffer.from('Hello')],
  [ONLY_OWNER, 'GET /api/files/chunk/:chunked'],
  [ONLY_OWNER, 'GET /api/files/chunk/:chunked/events'],
  [ONLY_OWNER, 'DELETE /api/files/chunk/:chunked'],
  [ANYONE, 'OPTIONS /api/files/tus'],
  [USERS, 'POST /api/files/tus', undefined, { headers: { ...TUS, 'upload-length': '5' } }],
  [ONLY_OWNER, 'HEAD /api/files/tus/:tus', undefined, { headers: TUS }],
  [
    ONLY_OWNER,
    'PATCH /api/files/tus/:tus',
    Buffer.from('Hello'),
    { headers: { ...TUS, 'upload-offset': '0', 'content-type': 'application/offset+octet-stream' } },
  ],
  [ONLY_OWNER, 'DELETE /api/files/tus/:tus', undefined, { headers: TUS }],
  [USERS, 'GET /api/files'],
  [USERS, 'GET /api/files?owner_id=:owner'],
  [OWNER, 'GET /api/files/:picture/meta'],
  [OWNER, 'PATCH /api/files/:file', { title: PRIVATE }],
  [OWNER, 'DELETE /api/files/:file'],
  [OWNER, 'POST /api/files/:file/temporary-url', {}],
  [OWNER, 'PUT /api/files/:file/grants/:someone'],
  [OWNER, 'DELETE /api/files/:file/grants/:grantee'],
  ...['GET', 'HEAD'].flatMap((method) =>
    ['/api/files/', '/warehouse/', '/warehouse?size=50&id='].flatMap((base) => [
      [PUBLIC, `${method} ${base}:picture`],
      [OWNER, `${method} ${base}:privatePicture`],
    ]),
  ),
];

/** What hangs on a model. `of` is the first word of those things' names. */
const attachments = (model, of, { read, change }) => [
  [read, `GET /api/models/${model}/attachments`],
  [read, `GET /api/models/${model}/attachments/roles/:${of}Role`],
  [change, `POST /api/models/${model}/attachments`, { file_id: ':file' }],
  [change, `PUT /api/models/${model}/attachments/order`, { file_ids: [`:${of}AttachedFile`] }],
  [change, `PATCH /api/models/${model}/attachments/:${of}Attachment`, { order: 1 }],
  [change, `DELETE /api/models/${model}/attachments/:${of}Attachment`],
  [change, `DELETE /api/models/${model}/attachments?file_id=:${of}AttachedFile`],
];

const addressesOn = (model, of, { read, change }) => [
  [read, `GET /api/models/${model}/addresses`],
  [change, `POST /api/models/${model}/addresses`, { address_id: ':address' }],
  [read, `GET /api/address-links/:${of}AddressLink`],
  [change, `PATCH /api/address-links/:${of}AddressLink`, { is_primary: true }],
  [change, `DELETE /api/address-links/:${of}AddressLink`],
  [read, `GET /api/models/${model}/address-assignments`],
  [
    change,
    `POST /api/models/${model}/address-assignments`,
    { address_link_id: ':userAddressLink', role: 'drop' },
  ],
  [read, `GET /api/address-assignments/:${of}Assignment`],
  [change, `PATCH /api/address-assignments/:${of}Assignment`, { role: 'drop' }],
  [change, `DELETE /api/address-assignments/:${of}Assignment`],
];

const onModels = [
  ...[attachments, addressesOn].flatMap((routes) => [
    ...routes('user/:owner', 'user', { read: OWNER, change: OWNER }),
    ...routes('order/:order', 'order', { read: OWNER, change: ADMIN }),
    ...routes('job/:job', 'job', { read: ADMIN, change: ADMIN }),
  ]),
  ...attachments('product/:product', 'product', { read: PUBLIC, change: ADMIN }),
  [ADMIN, 'GET /api/models/product/:draft/attachments'],
  [OWNER, 'POST /api/models/user/me/attachments', { file_id: ':file' }],
  [OWNER, 'POST /api/models/user/:owner/attachments', new Form({ file })],
  [
    OWNER,
    'POST /api/models/user/:owner/attachments',
    { contents: PRIVATE, name: 'note', extension: 'txt', visibility: 'private' },
  ],
  [ADMIN, 'POST /api/models/user/:owner/attachments', { url: ':url' }],
  [PUBLIC, 'GET /api/attachment-roles'],
];

const addresses = [
  [USERS, 'POST /api/addresses', { city: 'Graz', country_code: 'AT', latitude: 47, longitude: 15 }],
  [USERS, 'GET /api/addresses'],
  [USERS, 'GET /api/addresses/nearby?latitude=48&longitude=16'],
  [USERS, 'GET /api/addresses/within?south=40&west=10&north=50&east=20'],
  [OWNER, 'GET /api/addresses/:address'],
  [OWNER, 'PATCH /api/addresses/:address', { floor: '2' }],
  [OWNER, 'DELETE /api/addresses/:address'],
  [OWNER, 'POST /api/addresses/:deletedAddress/restore'],
  [OWNER, 'POST /api/addresses/:address/merge', { duplicate_id: ':twinAddress' }],
  [OWNER, 'GET /api/addresses/:address/duplicates'],
  [OWNER, 'GET /api/addresses/:address/distance/:twinAddress'],
  [USERS, 'POST /api/models/user/me/addresses', { address: { city: 'Graz' } }],
  [OWNER, 'POST /api/models/user/me/addresses', { address_id: ':address' }],
  [
    OWNER,
    'POST /api/models/user/me/address-assignments',
    { address_link_id: ':userAddressLink', role: 'drop' },
  ],
];

const links = [
  [ADMIN, 'POST /api/link-types', { name: ':newName' }],
  [PUBLIC, 'GET /api/link-types'],
  [PUBLIC, 'GET /api/link-types/choices'],
  [PUBLIC, 'GET /api/link-types/:linkType'],
  [ADMIN, 'PATCH /api/link-types/:linkType', { is_active: true }],
  [ADMIN, 'DELETE /api/link-types/:linkType'],
  [ADMIN, 'POST /api/models/product/:product/links/:linkType', { models }],
  [ADMIN, 'POST /api/models/user/:owner/links/:linkType', { models }],
  [ADMIN, 'POST /api/models/product/:product/links/:usedLinkType/remove', { models }],
  [ADMIN, 'DELETE /api/models/product/:product/link-groups/:usedLinkType'],
  ...['links', 'link-groups'].flatMap((route) => [
    [PUBLIC, `GET /api/models/product/:product/${route}/:usedLinkType`],
    [OWNER, `GET /api/models/user/:owner/${route}/:usedLinkType`],
    [ADMIN, `GET /api/models/product/:draft/${route}/:usedLinkType`],
  ]),
];

const catalogue = [
  [ADMIN, 'POST /api/products', { name: 'Cap', price: 100 }],
  [ADMIN, 'POST /api/products', { name: 'Boat', type: 'booking', stock: 1, booking: { unit: 'hour' } }],
  [PUBLIC, 'GET /api/products'],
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

const stock = [
  [ADMIN, 'POST /api/products/:product/stock', { type: 'increase', quantity: 1 }],
  [ADMIN, 'GET /api/products/:product/stock'],
  [ADMIN, 'POST /api/products/:pool/claims', { quantity: 1, ...STAY }],
  [ADMIN, 'DELETE /api/products/:room/claims?reference_type=job&reference_id=:job'],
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

const cart = (who, name) => [
  [who, `GET /api/carts/:${name}`],
  [who, `PATCH /api/carts/:${name}`, STAY],
  [who, `POST /api/carts/:${name}/items`, { product_id: ':pool', ...STAY }],
  [who, `DELETE /api/carts/:${name}/items`],
  [who, `PATCH /api/carts/:${name}/items/:${name}Item`, { quantity: 2 }],
  [who, `DELETE /api/carts/:${name}/items/:${name}Item`],
  [who, `POST /api/carts/:${name}/items/remove`, line],
  [who, `GET /api/carts/:${name}/quote?product_id=:pool&${dates}`],
  [who, `GET /api/carts/:${name}/suggestions`],
  [who, `POST /api/carts/:${name}/checkout`, { email: 'guest@example.com' }],
  [who, `GET /api/carts/:${name}CheckedOut/order`],
];

const sales = [
  [PUBLIC, 'POST /api/carts', { items: [line] }],
  [USERS, 'GET /api/carts/current'],
  [USERS, 'POST /api/carts/:guestCart/merge'],
  ...cart(ONLY_OWNER, 'cart'),
  ...cart(PUBLIC, 'guestCart'),
  [
    ONLY_OWNER,
    'POST /api/carts/:guestCart/checkout',
    { email: 'guest@example.com', billing_address: { link_id: ':userAddressLink' } },
  ],
  [USERS, 'GET /api/orders'],
  [USERS, 'GET /api/orders?user_id=:owner'],
  [OWNER, 'GET /api/orders/:order'],
  [ADMIN, 'DELETE /api/orders/:cancelledOrder'],
  [ADMIN, 'POST /api/orders/:order/pay', {}],
  [ADMIN, 'POST /api/orders/:heldOrder/confirm', {}],
  [ADMIN, 'POST /api/orders/:order/complete', {}],
  [ADMIN, 'POST /api/orders/:order/cancel', {}],
  [ADMIN, 'POST /api/orders/:paidOrder/refunds', { amount: 1 }],
  [ANYONE, 'GET /api/payments/methods'],
  [ANYONE, 'GET /api/payments/return'],
  [ANYONE, 'POST /api/payments/stripe/webhook', { type: 'customer.created' }, { isFromStripe: true }],
  [ADMIN, 'POST /api/webhooks', { url: ':url', events: ['order.failed'] }],
  [ADMIN, 'GET /api/webhooks'],
  [ADMIN, 'GET /api/webhooks/:webhook'],
  [ADMIN, 'PATCH /api/webhooks/:webhook', { is_active: true }],
  [ADMIN, 'DELETE /api/webhooks/:webhook'],
  [ADMIN, 'GET /api/webhooks/:webhook/deliveries'],
  [ADMIN, 'POST /api/webhooks/:webhook/deliveries/:delivery/resend'],
];

export const CALLERS = ANYONE;

export const ROUTES = [accounts, files, onModels, addresses, links, catalogue, stock, sales]
  .flat()
  .map(([allowed, title, body, options]) => {
    const [method, path, query] = title.split(/[ ?]/);
    const sample = {
      method,
      segments: path.split('/'),
      query: Object.fromEntries(new URLSearchParams(query)),
      body,
    };
    return { allowed, title, sample: { headers: {}, ...sample, ...options } };
  });
