import { item } from '../../support/carts.js';
import { ok } from '../../support/client.js';
import { createPool, day, days, NIGHTLY } from '../../support/stock.js';

/** A pool with every booking rule, and an order by staff that has been amended, moved, partly paid and sent a link. */
export async function fillDesk({ shop, create, read }) {
  const cancellation = [{ hours_before: 48, fee_percent: 50 }];
  const rules = { opening_hours: { mon: [['08:00', '20:00']] }, slot_minutes: 30, horizon_days: 365 };
  const booking = { ...NIGHTLY, ...rules, deposit_percent: 30, cancellation };
  const pool = await createPool(
    shop,
    { name: 'Sample suite', price: 9000, tax_category: 'reduced', booking },
    [{}, {}],
  );
  await create(`/api/products/${pool.id}/restrictions`, { min_units: 2, arrival_weekdays: ['mon'] });

  const order = await create('/api/orders', {
    items: [item(pool, days(1, 3))],
    name: 'Sample Guest',
    staff_note: 'A sample',
  });
  const path = `/api/orders/${order.id}`;
  await create(`${path}/amendments`, { changes: [{ item_id: order.items[0].id, until: day(5) }] });
  await create(`${path}/pay`, { amount: 1000 });
  await create(`${path}/payment-links`, {});
  const [{ id }] = (await ok(shop.admin.get(`/api/bookings?product_id=${pool.id}`))).data;
  await ok(shop.admin.patch(`/api/claims/${id}`, { product_id: pool.items[1].id, from: day(3) }));
  await create(`/api/bookings/${id}/no-show`);

  read('admin', path, `/api/bookings?product_id=${pool.id}`, `/api/products/${pool.id}/restrictions`);
}
