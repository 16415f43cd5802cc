import { ok } from '../support/client.js';
import { deskOf } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { claim, createRoom, days } from '../support/stock.js';

const shop = useShop();

// A dump is restored so, and since PostgreSQL 17 every index is built so, also by an upgrade's migrations.
test('computed columns and indexes can be made with no search path, from text with accents', async () => {
  const room = await createRoom(shop, { name: 'Chambre à côté' });
  const order = await deskOf(shop).book(room, days(1, 2), { name: 'Zoë Sample' });
  await claim(shop, room, { quantity: 1, ...days(3, 4), note: 'Réparation' });

  await shop.sql(`DO $$ DECLARE each_table text; BEGIN
    SET LOCAL search_path = '';
    UPDATE public.orders o SET name = o.name;
    FOR each_table IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
      EXECUTE format('REINDEX TABLE public.%I', each_table);
    END LOOP;
  END $$`);
  expect((await ok(shop.admin.get('/api/orders?q=zoe'))).data).toMatchObject([{ id: order.id }]);
  expect((await ok(shop.admin.get('/api/bookings?q=reparation'))).data).toMatchObject([
    { name: 'Réparation' },
  ]);
});
