import { checkOut, createCart, item } from '../../support/carts.js';
import { ok } from '../../support/client.js';
import { changeProduct, days } from '../../support/stock.js';
import { BERLIN, changeCart, enterCode } from '../../support/terms.js';

/** One of each term of sale, an order that has them all, and a cart. They leave the other samples' totals alone. */
export async function fillTerms({ shop, create, read }, { mug, tee }) {
  const { guest } = shop;
  // Or the carts that are left to finish would need a method.
  for (const goods of [mug, tee]) await changeProduct(shop, goods, { requires_shipping: false });
  await create('/api/tax-rates', { name: 'VAT', percent: 7, category: 'reduced', from: '2001-01-01' });
  const product = (fields) => create('/api/products', { stock: 5, tax_category: 'reduced', ...fields });
  const book = await product({ name: 'Guidebook', price: 1999, weight: 0.4 });
  const cabin = await product({ name: 'Cabin', type: 'booking', price: 9000, booking: { max_guests: 4 } });
  await create(`/api/products/${cabin.id}/rates`, { weekdays: ['sat'], unit_amount: 12000 });
  await create(`/api/products/${cabin.id}/fees`, { name: 'Linen', amount: 800, per_guest: true });
  await create('/api/discounts', {
    name: 'Sample sale',
    type: 'percent',
    value: 12.5,
    code: 'SAMPLE',
    max_uses: 9,
  });
  const post = await create('/api/shipping-methods', {
    name: 'Post',
    rates: [{ up_to_weight: 2, amount: 490 }],
  });

  const carts = [];
  for (let count = 0; count < 2; count++) {
    const cart = await createCart(
      guest,
      item(book, { quantity: 2 }),
      item(cabin, { guests: 3, ...days(5, 8) }),
    );
    await ok(enterCode(guest, cart, 'SAMPLE'));
    carts.push(await ok(changeCart(guest, cart, { shipping_address: BERLIN, shipping_method_id: post.id })));
  }
  const order = await ok(checkOut(guest, carts[0]));
  await create(`/api/orders/${order.id}/shipments`, { carrier: 'Post', tracking_number: 'SAMPLE-1' });

  read(
    'admin',
    '/api/tax-rates',
    '/api/discounts',
    '/api/shipping-methods',
    `/api/products/${cabin.id}/fees`,
  );
  read('guest', ...carts.map(({ id }) => `/api/carts/${id}`));
}
