import { randomUUID } from 'node:crypto';
import { assignAddress, linkAddress, makeAddress, modelPath, VIENNA } from '../support/addresses.js';
import { checkOut, createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { picture, upload } from '../support/uploads.js';

/** Every thing that only the owner or an admin may see has this word in it. */
export const PRIVATE = 'confidential';
/** And what only staff may see has this one. */
export const STAFF_NOTE = 'backstage';
export const STAY = { from: '2131-01-01', until: '2131-01-03' };
export const TUS = { 'tus-resumable': '1.0.0' };
export const PICTURE = await picture(100, 100).png().toBuffer();

const MODELS = { user: 'owner', order: 'order', product: 'product', job: 'job' };

/** One of each thing that a route can name, each made when it is first asked for. */
export class Things {
  made = new Map();

  constructor(stage) {
    this.recipes = recipes(stage, (name) => this.get(name));
  }

  get(name) {
    if (!this.made.has(name)) this.made.set(name, this.recipes[name]());
    return this.made.get(name);
  }

  /** Puts the things' ids in the place of their `:name`. */
  async fill(value) {
    if (typeof value === 'string' && value.startsWith(':')) {
      const thing = await this.get(value.slice(1));
      return thing.id ?? thing;
    }
    if (typeof value !== 'object' || Buffer.isBuffer(value)) return value;
    const filled = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
    for (const [key, member] of Object.entries(value)) filled[key] = await this.fill(member);
    return filled;
  }
}

function recipes(stage, get) {
  const { owner, admin, guest } = stage.callers;
  const create = (path, body) => ok(admin.post(path, body));
  const under = async (name, route, body) => create(`/api/products/${(await get(name)).id}/${route}`, body);
  const product = (fields) =>
    create('/api/products', { name: randomUUID(), price: 1000, requires_shipping: false, ...fields });
  const address = () => makeAddress(owner, { ...VIENNA, notes: PRIVATE });
  const model = async (type) => ({ type, id: (await get(MODELS[type])).id });
  const linkType = () => create('/api/link-types', { name: randomUUID() });
  const orderAfter = async (action) => create(`/api/orders/${(await get('order')).id}/${action}`, {});

  /** Makes a thing, and does `finish` to it before anyone gets it. */
  const making = (make, finish) => async () => {
    const thing = await make();
    await finish(thing);
    return thing;
  };
  const ownersOrder = async (name, line) => {
    const order = await ok(
      checkOut(owner, await createCart(owner, item(await get(name), line)), { note: PRIVATE }),
    );
    return ok(admin.patch(`/api/orders/${order.id}`, { staff_note: STAFF_NOTE }));
  };
  const composite = (fields, type, part) =>
    making(
      () => product(fields),
      async ({ id }) =>
        create(`/api/products/${id}/relations`, { type, product_ids: [(await get(part)).id] }),
    );
  const carts = (name, client, note) => {
    const cart = async () => createCart(client, item(await get('product'), { parameters: { note } }));
    return {
      [name]: cart,
      [`${name}Item`]: async () => (await get(name)).items[0],
      [`${name}Code`]: making(
        () => get('code'),
        async (code) => ok(client.post(`/api/carts/${(await get(name)).id}/discounts`, { code })),
      ),
      [`${name}CheckedOut`]: making(cart, (made) => ok(checkOut(client, made))),
    };
  };
  const hangingOn = (type) => ({
    [`${type}Attachment`]: async () =>
      create(`${modelPath(await model(type))}/attachments`, {
        as: randomUUID(),
        name: 'note',
        extension: 'txt',
        contents: 'Hello',
        meta: type === 'product' ? {} : { PRIVATE },
      }),
    [`${type}Role`]: async () => (await get(`${type}Attachment`)).as,
    [`${type}AttachedFile`]: async () => (await get(`${type}Attachment`)).file,
    [`${type}AddressLink`]: async () => linkAddress(admin, await model(type), { label: PRIVATE }),
    [`${type}Assignment`]: async () =>
      assignAddress(admin, await model(type), await get('userAddressLink'), { label: PRIVATE }),
  });

  return {
    newName: () => randomUUID(),
    newEmail: () => `${randomUUID()}@example.com`,
    url: () => stage.website.url,
    job: () => ({ id: randomUUID() }),

    owner: () => owner.user,
    someone: async () => (await stage.person('customer')).user,
    someoneEmail: async () => (await get('someone')).email,
    token: () => stage.token(owner.user),

    file: () => upload(owner, PRIVATE, `${PRIVATE}.txt`, { visibility: 'private' }),
    picture: () => upload(owner, PICTURE, 'picture.png'),
    privatePicture: () => upload(owner, PICTURE, `${PRIVATE}.png`, { visibility: 'private' }),
    grantee: making(
      () => get('someone'),
      async ({ id }) => ok(owner.put(`/api/files/${(await get('file')).id}/grants/${id}`)),
    ),
    chunked: async () =>
      (await ok(owner.post('/api/files/chunk/init', { filename: 'a.txt', filesize: 5, total_chunks: 1 })))
        .upload_id,
    tus: async () =>
      (await owner.post('/api/files/tus', undefined, { ...TUS, 'upload-length': '5' })).headers.location
        .split('/')
        .at(-1),
    ...Object.assign({}, ...Object.keys(MODELS).map(hangingOn)),

    address,
    twinAddress: address,
    deletedAddress: making(address, ({ id }) => ok(owner.delete(`/api/addresses/${id}`))),
    linkType,
    usedLinkType: making(linkType, async ({ id }) => {
      const products = await Promise.all([get('related'), get('draft')]);
      const models = [await model('user'), ...products.map(({ id }) => ({ type: 'product', id }))];
      await create(`${modelPath(await model('product'))}/links/${id}`, { models });
    }),

    product: () => product({ stock: 1000 }),
    related: making(product, ({ id }) =>
      under('product', 'relations', { type: 'upsell', product_ids: [id] }),
    ),
    currency: making(
      () => 'EUR',
      async (code) =>
        ok(admin.put(`/api/products/${(await get('product')).id}/prices/${code}`, { unit_amount: 1 })),
    ),
    master: making(
      () => product({ type: 'variable' }),
      ({ id }) => create(`/api/products/${id}/variants`, { sku: randomUUID() }),
    ),
    bundle: composite({}, 'bundle', 'product'),
    pictureImport: async () => {
      const file = `sku,name,images\n${randomUUID()},Cap,${stage.website.url}`;
      const { images } = await ok(
        admin.post('/api/products/import?images=true', file, { 'content-type': 'text/csv' }),
      );
      return images.import_id;
    },
    room: () => product({ type: 'booking', stock: 1000 }),
    pool: composite({ type: 'pool', reassign: true }, 'single', 'room'),
    draft: composite({ type: 'pool', state: 'draft', name: `${PRIVATE} ${randomUUID()}` }, 'single', 'room'),
    category: () => create('/api/categories', { name: randomUUID() }),
    property: () => create('/api/properties', { name: randomUUID() }),
    claim: async () => (await under('pool', 'claims', { quantity: 1, note: PRIVATE, ...STAY })).data[0],
    rate: () => under('room', 'rates', { unit_amount: 500 }),
    restriction: () => under('room', 'restrictions', { min_units: 1 }),
    blackout: () => under('room', 'blackouts', { from: '2131-05-01', until: '2131-05-03', note: PRIVATE }),

    productWithFee: product,
    fee: () => under('productWithFee', 'fees', { name: 'Fee', amount: 1 }),
    discount: () =>
      create('/api/discounts', { name: 'Sale', type: 'percent', value: 10, code: randomUUID() }),
    code: async () => (await get('discount')).code,
    shippingMethod: () =>
      create('/api/shipping-methods', { name: 'Collect', rates: [{ amount: 0 }], is_pickup: true }),
    taxRate: () => create('/api/tax-rates', { name: 'Tax', percent: 5, category: randomUUID() }),

    ...carts('cart', owner, PRIVATE),
    ...carts('guestCart', guest, 'a gift'),
    order: () => ownersOrder('product'),
    neighboursOrder: async () => ok(checkOut(guest, await createCart(guest, item(await get('product'))))),
    flexibleRoom: () =>
      product({
        type: 'booking',
        stock: 1,
        booking: { cancellation: [{ hours_before: 0, fee_percent: 0 }] },
      }),
    stay: () => ownersOrder('flexibleRoom', STAY),
    stayItem: async () => (await get('stay')).items[0],
    openRoom: () => product({ type: 'booking', stock: 2 }),
    booking: async () => (await under('openRoom', 'claims', { quantity: 1, note: PRIVATE })).data[0],
    checkedIn: making(
      () => get('booking'),
      ({ id }) => create(`/api/bookings/${id}/check-in`),
    ),
    async parcelOrder() {
      const cart = await createCart(owner, item(await product({ requires_shipping: true })));
      return ok(checkOut(owner, cart, { shipping_method_id: (await get('shippingMethod')).id }));
    },
    parcelItem: async () => (await get('parcelOrder')).items[0],
    paidOrder: () => orderAfter('pay'),
    cancelledOrder: () => orderAfter('cancel'),
    // Only a late payment leads here.
    heldOrder: making(
      () => get('cancelledOrder'),
      ({ id }) =>
        stage.sql(
          `WITH paid AS (
             INSERT INTO payments (order_id, method, amount, currency)
             SELECT id, payment_method, total, currency FROM orders WHERE id = $1)
           UPDATE orders SET status = 'on_hold', payment_status = 'paid'
           WHERE id = $1`,
          [id],
        ),
    ),
    calendar: () => under('openRoom', 'calendars', { name: PRIVATE, import_url: stage.website.url }),
    exportToken: async () => (await get('calendar')).export_url.split('/').at(-2),
    email: async () => (await ok(admin.get(`/api/emails?order_id=${(await get('order')).id}`))).data[0],
    resetToken: making(randomUUID, async (token) =>
      stage.sql(
        `INSERT INTO password_resets VALUES (sha256(convert_to($1, 'UTF8')), $2, now() + interval '1 hour')`,
        [token, (await get('someone')).id],
      ),
    ),
    webhook: () => create('/api/webhooks', { url: stage.website.url, events: ['order.refunded'] }),
    async delivery() {
      const { id } = await get('webhook');
      await create(`/api/orders/${(await get('paidOrder')).id}/refunds`, {});
      return (await ok(admin.get(`/api/webhooks/${id}/deliveries`))).data[0];
    },
  };
}
