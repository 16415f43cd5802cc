import { PRIVATE } from '../things.js';
import { Form } from '../wire.js';
import { ADMIN, HOLDERS, OWNER, OWNER_OR_STAFF, PUBLIC, STAFF, USERS } from './audiences.js';

const file = { filename: 'note.txt', bytes: 'Hello' };
const models = [{ type: 'product', id: ':related' }];

/** A customer's own files and addresses are not theirs to hang elsewhere. */
const notStaff = (caller) => caller !== 'staff';

/** What hangs on a model. `of` is the first word of those things' names. */
const attachments = (model, of, { read, change }) => [
  [read, `GET /api/models/${model}/attachments`],
  [read, `GET /api/models/${model}/attachments/roles/:${of}Role`],
  [change, `POST /api/models/${model}/attachments`, { name: 'note', extension: 'txt', contents: 'Hello' }],
  [change.filter(notStaff), `POST /api/models/${model}/attachments`, { file_id: ':file' }],
  [change, `PUT /api/models/${model}/attachments/order`, { file_ids: [`:${of}AttachedFile`] }],
  [change, `PATCH /api/models/${model}/attachments/:${of}Attachment`, { order: 1 }],
  [change, `DELETE /api/models/${model}/attachments/:${of}Attachment`],
  [change, `DELETE /api/models/${model}/attachments?file_id=:${of}AttachedFile`],
];

const addressesOn = (model, of, { read, change }) => [
  [read, `GET /api/models/${model}/addresses`],
  [change, `POST /api/models/${model}/addresses`, { address: { city: 'Graz' } }],
  [change.filter(notStaff), `POST /api/models/${model}/addresses`, { address_id: ':address' }],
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

export const onModels = [
  ...[attachments, addressesOn].flatMap((routes) => [
    ...routes('user/:owner', 'user', { read: OWNER_OR_STAFF, change: OWNER }),
    ...routes('order/:order', 'order', { read: HOLDERS, change: STAFF }),
    ...routes('job/:job', 'job', { read: ADMIN, change: ADMIN }),
  ]),
  ...attachments('product/:product', 'product', { read: PUBLIC, change: ADMIN }),
  [STAFF, 'GET /api/models/product/:draft/attachments'],
  [OWNER, 'POST /api/models/user/me/attachments', { file_id: ':file' }],
  [OWNER, 'POST /api/models/user/:owner/attachments', new Form({ file })],
  [
    OWNER,
    'POST /api/models/user/:owner/attachments',
    { contents: PRIVATE, name: 'note', extension: 'txt', visibility: 'private' },
  ],
  [ADMIN, 'POST /api/models/user/:owner/attachments', { url: ':url' }],
  [PUBLIC, 'GET /api/attachment-roles'],
  [ADMIN, 'GET /api/attachments?file_id=:productAttachedFile'],
];

export const addresses = [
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
    OWNER_OR_STAFF,
    'POST /api/models/user/me/address-assignments',
    { address_link_id: ':userAddressLink', role: 'drop' },
  ],
];

export const links = [
  [ADMIN, 'POST /api/link-types', { name: ':newName' }],
  [PUBLIC, 'GET /api/link-types'],
  [PUBLIC, 'GET /api/link-types/choices'],
  [PUBLIC, 'GET /api/link-types/:linkType'],
  [ADMIN, 'PATCH /api/link-types/:linkType', { is_active: true, is_public: false }],
  [ADMIN, 'DELETE /api/link-types/:linkType'],
  [ADMIN, 'POST /api/models/product/:product/links/:linkType', { models }],
  [ADMIN, 'POST /api/models/user/:owner/links/:linkType', { models }],
  [ADMIN, 'POST /api/models/product/:product/links/:usedLinkType/remove', { models }],
  [ADMIN, 'DELETE /api/models/product/:product/link-groups/:usedLinkType'],
  ...['links', 'link-groups'].flatMap((route) => [
    [PUBLIC, `GET /api/models/product/:product/${route}/:usedLinkType`],
    [OWNER_OR_STAFF, `GET /api/models/user/:owner/${route}/:usedLinkType`],
    [STAFF, `GET /api/models/product/:draft/${route}/:usedLinkType`],
  ]),
];
