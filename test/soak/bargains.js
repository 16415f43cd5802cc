// The errands that compete for a discount's uses, and ship what they bought.
import { randomUUID } from 'node:crypto';
import { cancel, checkOut } from './shopping.js';

const MAX_USES = 2;
const ADDRESS = { street: 'Ring 1', city: 'Wien', country_code: 'AT' };

/** Every order then has tax. Only vases are shipped. */
export async function setTerms(api) {
  await api.post('/api/tax-rates', { name: 'Tax', percent: 9.975 });
  const vase = await api.post('/api/products', { name: 'Vase', price: 1999, stock: 1_000_000 });
  await api.post(`/api/products/${vase.id}/fees`, { name: 'Wrapping', amount: 150 });
  return { vase, post: await api.post('/api/shipping-methods', { name: 'Post', rates: [{ amount: 490 }] }) };
}

async function buyVases(run, code) {
  const { api, shelves } = run;
  const asGuest = { guest: true, refusals: ['discount_used_up'] };
  const cart = await api.post(
    '/api/carts',
    { items: [{ product_id: shelves.vase.id, quantity: 3 }] },
    asGuest,
  );
  const details = { shipping_address: ADDRESS, shipping_method_id: shelves.post.id };
  await api.patch(`/api/carts/${cart.id}`, details, asGuest);
  if (code) await api.post(`/api/carts/${cart.id}/discounts`, { code }, asGuest);
  return checkOut(run, cart);
}

/** Four guests want a code that has two uses, and one of them may then give a use back. */
async function rushForCode(run, dice) {
  const code = randomUUID();
  await run.api.post('/api/discounts', {
    name: 'Sale',
    code,
    type: 'percent',
    value: 12.5,
    max_uses: MAX_USES,
  });
  const orders = await Promise.all(Array.from({ length: 4 }, () => buyVases(run, code)));
  const lucky = orders.filter((order) => order?.discount_total > 0);
  run.journal.expect(lucky.length === MAX_USES, `${lucky.length} orders got the code ${code}.`);
  run.journal.count('rushes for a code');
  if (lucky[0] && dice.oneIn(2)) await cancel(run, lucky[0]);
}

async function shipAndCancel(run, dice) {
  const order = await buyVases(run);
  if (!order) return;
  const [line, quantity] = [order.items[0], dice.int(1, 3)];
  await run.api.post(`/api/orders/${order.id}/shipments`, { items: [{ item_id: line.id, quantity }] });
  line.shipped_quantity = quantity;
  run.journal.count('parcels');
  if (dice.oneIn(2)) await cancel(run, order);
}

export const BARGAINS = [rushForCode, shipAndCancel];
