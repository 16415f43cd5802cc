import { form, jpeg } from '../support/uploads.js';

const STAY = { from: '2131-03-05', until: '2131-03-07' };
const DATES = new URLSearchParams(STAY);

// Each tour uses a part of the API successfully. `api(route, body)` calls as an admin, and gives the answer.

export async function accounts(api) {
  const login = { email: 'ann@example.com', password: 'a-long-password' };
  const { user } = await api('POST /api/account/register', login);
  await api('POST /api/account/login', login);
  await api('GET /api/account');
  await api('POST /api/account/tokens', { name: 'Script', current_password: 'admin-password' });
  await api('GET /api/account/tokens');
  await api('POST /api/users', { ...login, email: 'desk@example.com', role: 'staff' });
  await api('GET /api/customers?with_total=true');
  await api(`GET /api/customers/${user.id}`);
  await api('GET /api/staff-names');
  await api('GET /api/users?with_total=true');
  await api(`GET /api/users/${user.id}`);
  await api(`PATCH /api/users/${user.id}`, { disabled: true });
  await api('GET /health/live');
  await api('GET /health/ready');
  await api('GET /api/doctor');
  await api('GET /metrics');
}

export async function catalogue(api, ownUrl) {
  for (const [kind, name] of Object.entries({ categories: 'Shoes', properties: 'Size' })) {
    const { id } = await api(`POST /api/${kind}`, { name });
    await api(`GET /api/${kind}/${id}`);
    await api(`PATCH /api/${kind}/${id}`, { name });
    await api(`GET /api/${kind}`);
  }
  const shoes = await api('POST /api/products', { type: 'variable', name: 'Shoes', price: 8900 });
  const variant = await api(`POST /api/products/${shoes.id}/variants`, {
    sku: 'S38',
    properties: { size: '38' },
    stock: 4,
  });
  await api(`GET /api/products/${shoes.id}/variants`);
  await api(`GET /api/products/${shoes.id}`);
  await api(`PATCH /api/products/${shoes.id}`, { sale_price: 7900, sale_until: STAY.until, slug: null });
  await api(`PUT /api/products/${shoes.id}/prices/EUR`, { unit_amount: 8000 });
  await api(`GET /api/products/${shoes.id}/prices`);
  await api(`POST /api/products/${variant.id}/stock`, { type: 'increase', quantity: 2, reference: 'Note 7' });
  await api(`GET /api/products/${variant.id}/stock`);

  const kit = `/api/products/${(await api('POST /api/products', { name: 'Kit', price: 100 })).id}`;
  await api(`POST ${kit}/relations`, { type: 'bundle', product_ids: [variant.id] });
  await api(`PUT ${kit}/relations/upsell`, { product_ids: [shoes.id] });
  await api(`PATCH ${kit}/relations/bundle/${variant.id}`, { quantity: 2 });
  for (const part of ['relations', 'bundle', 'availability', 'quote']) await api(`GET ${kit}/${part}`);
  await api('POST /api/products/import/preview', form(['file', 'sku,name\nM1,Mug', 'products.csv']));
  await api('GET /api/product-export');
  const listed = `sku,name,images\nM1,Mug,mug.jpg|${ownUrl}/api/shop`;
  const { images } = await api(
    'POST /api/products/import?images=true',
    form(['file', listed, 'products.csv']),
  );
  await api(`GET /api/picture-imports/${images.import_id}`);
  await api('POST /api/products', { name: 'Barn', type: 'booking', stock: 1, price: 100 });
  for (const route of ['import/preview', 'import'])
    await api(
      `POST /api/bookings/${route}`,
      form(['file', `product,from,until\nBarn,${STAY.from},${STAY.until}`, 'stays.csv']),
    );
  await api('GET /api/products?limit=1');
}

export async function bookings(api) {
  const room = await api('POST /api/products', { type: 'booking', name: 'Room', price: 100, stock: 9 });
  const pool = `/api/products/${(await api('POST /api/products', { type: 'pool', name: 'Rooms' })).id}`;
  await api(`POST ${pool}/relations`, { type: 'single', product_ids: [room.id] });
  await api(`POST /api/products/${room.id}/rates`, { weekdays: ['sat'], unit_amount: 150 });
  await api(`POST /api/products/${room.id}/blackouts`, { from: '2131-12-24', until: '2131-12-27' });
  await api(`POST ${pool}/claims`, { quantity: 1, ...STAY, reference: { type: 'job', id: '7' } });
  const [claim] = (await api(`GET /api/claims?product_id=${room.id}`)).data;
  await api(`GET /api/claims/${claim.id}`);
  await api(`PATCH /api/claims/${claim.id}`, { pinned: true });
  for (const part of ['rates', 'blackouts', 'validation']) await api(`GET /api/products/${room.id}/${part}`);
  for (const part of ['availability', 'available-periods', 'quote', 'pool-details', 'daily-prices']) {
    await api(`GET ${pool}/${part}?${DATES}`);
  }
  await api(`POST ${pool}/release-holds`, STAY);
  await api(`DELETE ${pool}/claims?reference_type=job&reference_id=7`);
  await api(`POST ${pool}/items`, { names: ['Room 2'] });
}

export async function cartsAndOrders(api) {
  const { id: product_id } = await api('POST /api/products', {
    type: 'booking',
    name: 'Bike',
    price: 5,
    stock: 9,
  });
  const newCart = async () =>
    `/api/carts/${(await api('POST /api/carts', { ...STAY, items: [{ product_id }] })).id}`;
  const cart = await newCart();
  await api(`POST ${cart}/items`, { product_id, quantity: 2 });
  const [line] = (await api(`PATCH ${cart}`, STAY)).items;
  await api(`PATCH ${cart}/items/${line.id}`, { quantity: 2 });
  await api(`POST ${cart}/items/remove`, { product_id });
  for (const part of ['', '/suggestions', `/quote?product_id=${product_id}`]) await api(`GET ${cart}${part}`);
  await api(`DELETE ${cart}/items/${line.id}`);
  await api(`DELETE ${cart}/items`);
  await api('GET /api/carts/current');
  await api('GET /api/payments/methods');

  const sold = await newCart();
  const { id } = await api(`POST ${sold}/checkout`, {
    billing_address: { country_code: 'AT', city: 'Wien' },
  });
  await api(`GET ${sold}/order`);
  await api(`POST /api/orders/${id}/pay`);
  await api(`POST /api/orders/${id}/complete`);
  await api(`POST /api/orders/${id}/refunds`, { amount: 1 });
  await api(`GET /api/orders/${id}`);
  await api(`POST /api/orders/${(await api(`POST ${await newCart()}/checkout`)).id}/cancel`, { note: 'Ill' });
  await api('GET /api/orders');
}

export async function files(api) {
  const photo = ['file', await jpeg(), 'photo.jpg'];
  for (const route of ['', '/upload']) await api(`POST /api/files${route}`, form(photo));
  const { id } = await api('POST /api/files/images', form(photo));
  await api('POST /api/files/batch', form(['files', 'Hello', 'hello.txt']));
  await api(`GET /api/files/${id}/meta`);
  await api(`PATCH /api/files/${id}`, { title: 'Photo' });
  await api(`POST /api/files/${id}/temporary-url`);
  await api(`GET /warehouse/${id}`);
  await api('GET /api/files');

  const product = await api('POST /api/products', { name: 'Poster' });
  const attachments = `/api/models/product/${product.id}/attachments`;
  const attachment = await api(`POST ${attachments}`, { file_id: id, as: 'gallery' });
  await api(`GET /api/attachments?file_id=${id}`);
  await api(`PATCH ${attachments}/${attachment.id}`, { order: 3 });
  await api(`PUT ${attachments}/order`, { file_ids: [id] });
  for (const part of ['', '/roles/gallery']) await api(`GET ${attachments}${part}`);
  await api('GET /api/attachment-roles');
  await api(`GET /api/products/${product.id}`);
}

export async function chunkedUploads(api) {
  const { upload_id } = await api('POST /api/files/chunk/init', {
    filename: 'a.txt',
    filesize: 2,
    total_chunks: 2,
  });
  for (const index of [0, 1]) {
    await api(
      'POST /api/files/chunk/upload',
      form(['upload_id', upload_id], ['chunk_index', index], ['chunk', 'a', 'a']),
    );
    await api(`GET /api/files/chunk/${upload_id}`);
  }
}

export async function addresses(api) {
  const address = { country_code: 'AT', city: 'Wien', postal_code: '1010', latitude: 48.2, longitude: 16.4 };
  const [{ id }, twin] = [
    await api('POST /api/addresses', address),
    await api('POST /api/addresses', address),
  ];
  for (const part of ['', '/duplicates', `/distance/${twin.id}`])
    await api(`GET /api/addresses/${id}${part}`);
  for (const part of ['', '/nearby?latitude=48&longitude=16', '/within?south=40&west=10&north=50&east=20']) {
    await api(`GET /api/addresses${part}`);
  }
  await api(`POST /api/addresses/${id}/merge`, { duplicate_id: twin.id });
  await api(`DELETE /api/addresses/${id}`);
  await api(`POST /api/addresses/${id}/restore`);
  await api(`PATCH /api/addresses/${id}`, { city: 'Vienna' });

  const link = await api('POST /api/models/job/7/addresses', { address_id: id });
  const assignment = await api('POST /api/models/job/7/address-assignments', {
    address_link_id: link.id,
    role: 'site',
  });
  for (const part of ['addresses', 'address-assignments']) await api(`GET /api/models/job/7/${part}`);
  for (const route of [`/api/address-links/${link.id}`, `/api/address-assignments/${assignment.id}`]) {
    await api(`GET ${route}`);
    await api(`PATCH ${route}`, { label: 'Gate' });
  }
}

export async function links(api) {
  await api('POST /api/link-types', { name: 'Similar' });
  for (const part of ['', '/choices', '/similar']) await api(`GET /api/link-types${part}`);
  await api('PATCH /api/link-types/similar', { is_active: true });
  const models = [{ type: 'product', id: (await api('POST /api/products', { name: 'Map' })).id }];
  await api('POST /api/models/job/7/links/similar', { models });
  for (const part of ['links', 'link-groups']) await api(`GET /api/models/job/7/${part}/similar`);
  await api('POST /api/models/job/7/links/similar/remove', { models });
}

export async function totals(api) {
  const { id: product_id } = await api('POST /api/products', { name: 'Vase', price: 1000 });
  const terms = {
    [`products/${product_id}/fees`]: { amount: 50 },
    discounts: { type: 'percent', value: 12.5, code: 'VASE', product_ids: [product_id] },
    'shipping-methods': { rates: [{ up_to_weight: 2, amount: 500 }] },
    'tax-rates': { percent: 20, country_code: 'AT', from: '2001-01-01' },
  };
  const paths = [];
  for (const [kind, fields] of Object.entries(terms)) {
    const path = `/api/${kind}/${(await api(`POST /api/${kind}`, { name: 'New', ...fields })).id}`;
    await api(`PATCH ${path}`, { name: 'Renamed' });
    for (const read of [path, `/api/${kind}`]) await api(`GET ${read}`);
    paths.push(path);
  }

  const cart = `/api/carts/${(await api('POST /api/carts', { items: [{ product_id }] })).id}`;
  const [method] = (await api(`GET ${cart}/shipping-methods`)).data;
  const shipping_address = { street: 'Ring 1', city: 'Wien', country_code: 'AT' };
  await api(`PATCH ${cart}`, { shipping_address, shipping_method_id: method.id });
  await api(`POST ${cart}/discounts`, { code: 'vase' });
  await api(`DELETE ${cart}/discounts/vase`);
  await api(`POST ${cart}/discounts`, { code: 'vase' });
  await api(`GET /api/products/${product_id}/quote?guests=2`);
  const { id } = await api(`POST ${cart}/checkout`);
  await api(`POST /api/orders/${id}/shipments`, { carrier: 'Post' });
  await api(`GET /api/orders/${id}`);
  for (const path of paths) await api(`DELETE ${path}`);
}

export async function frontDesk(api) {
  const cancellation = [{ hours_before: 0, fee_percent: 10 }];
  const booking = {
    check_in: '15:00',
    check_out: '11:00',
    opening_hours: { mon: [['00:00', '24:00']] },
    cancellation,
  };
  const { id } = await api('POST /api/products', {
    name: 'Loft',
    type: 'booking',
    stock: 2,
    price: 100,
    booking,
  });
  for (const [kind, fields] of Object.entries({
    rates: { unit_amount: 90 },
    restrictions: { min_units: 1 },
  })) {
    const path = `/api/products/${id}/${kind}`;
    await api(`PATCH ${path}/${(await api(`POST ${path}`, fields)).id}`, { from: STAY.from });
    await api(`GET ${path}`);
  }
  await api(`GET /api/products/${id}/slots?date=${STAY.from}`);

  const made = await api('POST /api/orders', { items: [{ product_id: id, ...STAY }], name: 'Ann' });
  const order = `/api/orders/${made.id}`;
  await api(`PATCH ${order}`, { staff_note: 'Late' });
  await api(`POST ${order}/amendments`, { changes: [{ item_id: made.items[0].id, guests: 2 }] });
  for (const payment of [{ amount: 1 }, {}]) await api(`POST ${order}/pay`, payment);
  for (const part of ['calendar.ics', 'cancellation']) await api(`GET ${order}/${part}`);
  await api(`POST ${order}/refunds`, {});

  const [present] = (await api(`POST /api/products/${id}/claims`, { quantity: 1 })).data;
  for (const action of ['no-show', 'undo', 'check-in', 'check-out'])
    await api(`POST /api/bookings/${present.id}/${action}`);
  for (const route of ['bookings', `bookings/${present.id}`, `products/${id}/timeline?${DATES}`])
    await api(`GET /api/${route}`);
  const around = `from=${made.created_at}&until=${new Date(Date.now() + 60_000).toISOString()}`;
  for (const report of [
    `sales?${around}`,
    `sales?by=product&${around}`,
    `taxes?format=csv&${around}`,
    `occupancy?${DATES}`,
  ])
    await api(`GET /api/reports/${report}`);
  await api(`POST ${order}/cancel`, { fee: 1 });
}

/** The receiver is the shop itself, which answers 404. */
export async function webhooks(api, shopUrl) {
  const { id } = await api('POST /api/webhooks', { url: `${shopUrl}/hook`, events: ['stock.changed'] });
  await api('POST /api/products', { name: 'Pen', stock: 1 });
  const [delivery] = (await api(`GET /api/webhooks/${id}/deliveries`)).data;
  await api(`POST /api/webhooks/${id}/deliveries/${delivery.id}/resend`);
  await api(`PATCH /api/webhooks/${id}`, { is_active: false });
  for (const part of ['', `/${id}`]) await api(`GET /api/webhooks${part}`);
}

/** The channel is the shop itself, whose feed for one hut brings the other a conflict. */
export async function calendars(api) {
  const room = () => api('POST /api/products', { name: 'Hut', type: 'booking', stock: 0 });
  const [closed, full] = [await room(), await room()];
  const { export_url } = await api(`POST /api/products/${closed.id}/calendars`, { name: 'Out' });
  await api(`GET ${new URL(export_url).pathname}`);
  const { id } = await api(`POST /api/products/${full.id}/calendars`, { name: 'In', import_url: export_url });
  for (const action of ['sync', 'replace-export-url']) await api(`POST /api/calendars/${id}/${action}`);
  await api(`PATCH /api/calendars/${id}`, { ignore_blocks: true });
  for (const route of ['calendars', `calendars/${id}`, `products/${full.id}/calendars`, 'calendar-conflicts'])
    await api(`GET /api/${route}`);
  await api(`DELETE /api/calendars/${id}`);
}

export async function mail(api) {
  for (const route of ['account/password-reset', 'orders/lookup'])
    await api(`POST /api/${route}`, { email: 'ann@example.com' });
  const { id: product_id } = await api('POST /api/products', { name: 'Voucher', price: 100 });
  await api('POST /api/orders', { items: [{ product_id }], email: 'ann@example.com' });
  const [{ id }] = (await api('GET /api/emails')).data;
  await api(`POST /api/emails/${id}/resend`);
  for (const route of [id, 'preview/test', 'preview/test?part=text']) await api(`GET /api/emails/${route}`);
}
