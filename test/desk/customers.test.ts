import { item } from '../support/carts.js';
import { catalogOf, everyPage, ids } from '../support/catalog.js';
import { ok, refused } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { ordersOf } from '../support/orders.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
let mug;
beforeAll(async () => void (mug = await catalogOf(shop).product({ price: 900, stock: 1000 })));

const order = (fields) => deskOf(shop).book(mug, {}, fields);
const find = async (q) => (await ok(shop.admin.get(`/api/customers?${new URLSearchParams({ q })}`))).data;
const read = ({ id }) => ok(shop.admin.get(`/api/customers/${id}`));
const orderIdsOf = async ({ id }, client = shop.admin) =>
  ids((await ok(client.get(`/api/orders?customer_id=${id}`))).data);

test('orders with one email are one guest, who is found by anything that they have ever given', async () => {
  const first = await order({ email: 'zoe@example.com', name: 'Zoë Maiden', phone: '+1 555 0142' });
  const second = await order({ email: 'ZOE@example.com', name: 'Zoë Married' });
  const zoe = {
    id: first.id,
    user_id: null,
    disabled: false,
    name: 'Zoë Married',
    email: 'zoe@example.com',
    phone: '+1 555 0142',
    order_count: 2,
    last_order_at: second.created_at,
    created_at: first.created_at,
  };

  for (const q of ['zoe', 'maiden', 'married ZOË', '555-0142', `#${second.number}`])
    expect(await find(q)).toEqual([zoe]);
  expect(await find('z%e')).toEqual([]);
  expect(await read(second)).toEqual(zoe);
  expect(await orderIdsOf(zoe)).toEqual([second.id, first.id]);
});

test('an account has the orders under its email and those that it placed, and leaves a guest behind', async () => {
  const ann = await shop.customer();
  const { id, email } = ann.user;
  expect(await find(email)).toMatchObject([{ id, user_id: id, order_count: 0, last_order_at: null }]);

  const asGuest = await order({ email, name: 'Ann Sample' });
  const forBob = await ordersOf(shop).place(
    [item(mug)],
    { email: 'bob@example.com', name: 'Bob Sample' },
    ann,
  );
  expect(await find(email)).toMatchObject([{ id, name: 'Ann Sample', order_count: 2 }]);
  expect(await orderIdsOf(asGuest)).toEqual([forBob.id, asGuest.id]);
  expect(await find('bob sample')).toMatchObject([{ id: forBob.id, user_id: null, order_count: 1 }]);
  expect(await orderIdsOf(ann.user, ann)).toEqual([forBob.id]);

  await ok(shop.admin.delete(`/api/users/${id}`));
  expect(await find(email)).toMatchObject([{ id: asGuest.id, user_id: null, order_count: 1 }]);
});

test('with no email a guest is known by name and phone, and with neither is nobody', async () => {
  for (const phone of ['555 0101', '555-0101', '555 0202']) await order({ name: 'Walter Walkin', phone });
  expect(await find('walkin')).toMatchObject([
    { email: null, phone: '555 0202', order_count: 1 },
    { email: null, phone: '555-0101', order_count: 2 },
  ]);

  const nameless = await order();
  await refused(shop.admin.get(`/api/customers/${nameless.id}`), 404, 'customer_not_found');
  expect(await find(`#${nameless.number}`)).toEqual([]);
  expect(await orderIdsOf(nameless)).toEqual([]);
});

test('the accounts of staff are not customers', async () => {
  const { user } = await shop.staff();
  expect(await find(user.email)).toEqual([]);
  await refused(shop.admin.get(`/api/customers/${user.id}`), 404, 'customer_not_found');
});

test('pages have each customer once, the most recent first, also among those of one instant', async () => {
  await Promise.all([shop.customer(), shop.customer()]);
  for (const name of ['a', 'b', 'a', 'c']) await order({ email: `${name}@example.com` });
  await shop.sql(`UPDATE orders SET created_at = '2020-01-01Z'; UPDATE users SET created_at = '2020-01-01Z'`);
  await order({ email: 'b@example.com' });

  const { data, total } = await ok(shop.admin.get('/api/customers?limit=100&with_total=true'));
  expect(data[0].email).toBe('b@example.com');
  expect(new Set(ids(data)).size).toBe(total);
  expect(await everyPage(shop.admin, '/api/customers?limit=2')).toEqual(data);
});
