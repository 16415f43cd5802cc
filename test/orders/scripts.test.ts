import { ordersOf } from '../support/orders.js';
import { runScript } from '../support/script.js';
import { useShop } from '../support/shop.js';
import { createGoods } from '../support/stock.js';

const shop = useShop();

test("a script's requests about orders and webhooks are read and refused as the routes' are", async () => {
  const order = await ordersOf(shop).buy(await createGoods(shop));
  const script = `
    const { OrderActions: actions, Orders: orders, Webhooks: webhooks } = services;
    return [
      await refusal(actions.cancel('${order.id}', { note: 'x'.repeat(2001) })),
      await refusal(orders.list({ limit: 0 })),
      await refusal(webhooks.create({ url: '${shop.url}', events: ['order.lost'] })),
      (await actions.pay('${order.id}', { note: ' Cash ' })).history.at(-1).note,
      (await orders.list({ email: ' Guest@Example.com', status: ['Confirmed'] })).items.map(({ id }) => id),
    ];`;

  expect(await runScript(shop, script)).toEqual(['note', 'limit', 'events.0', 'Cash', [order.id]]);
});
