import fc from 'fast-check';
import { catalogOf, ids } from '../support/catalog.js';
import { invalid, ok, refused } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { atOnce, statusCounts } from '../support/waiting.js';

const shop = useShop();
const { product, master, variant, pool, bundle, relate, claim, change, read, category } = catalogOf(shop);
const at = ({ id }, rest = '') => `/api/products/${id}/relations${rest}`;
const add = (owner, type, products) => shop.admin.post(at(owner), { type, product_ids: ids(products) });
const entries = async (owner, query = '') => (await ok(shop.guest.get(at(owner, `?${query}`)))).data;
const related = async (owner, query) => (await entries(owner, query)).map((entry) => entry.product.id);
const priced = (...prices) => Promise.all(prices.map((price) => product({ price })));

describe('plain relations', () => {
  test('they are typed, one-way and ordered, and never doubled', async () => {
    const [phone, a, b] = await priced(1, 2, 3);

    expect((await add(phone, 'upsell', [b, a, b])).status).toBe(201);
    await relate(phone, 'upsell', [b]);
    await ok(
      shop.admin.post(at(phone), {
        type: 'add_on',
        items: [{ product_id: a.id, sort_order: -5, quantity: 2 }],
      }),
    );

    expect(await entries(phone)).toMatchObject([
      { type: 'add_on', sort_order: -5, quantity: 2, product: { id: a.id, current_price: 2 } },
      { type: 'upsell', sort_order: 0, quantity: 1, product: { id: b.id } },
      { type: 'upsell', sort_order: 1, quantity: 1, product: { id: a.id } },
    ]);
    expect(await related(phone, 'type=upsell,cross_sell')).toEqual([b.id, a.id]);
    expect(await related(phone, `product_id=${a.id}`)).toEqual([a.id, a.id]);
    expect(await entries(a)).toEqual([]);
  });

  test('mutual writes related both ways, and no other type', async () => {
    const [a, b] = await priced(1, 2);

    await ok(shop.admin.post(at(a), { type: 'related', product_ids: [b.id], mutual: true }));

    expect([await related(a), await related(b)]).toEqual([[b.id], [a.id]]);
    await invalid(shop.admin.post(at(a), { type: 'upsell', product_ids: [b.id], mutual: true }), 'mutual');
  });

  test('they are filtered and sorted by price, a page at a time', async () => {
    const [owner, ...others] = await priced(1, 300, null, 100, 200);
    await relate(owner, 'related', others);
    const [dear, unpriced, cheap, middle] = ids(others);

    expect(await related(owner, 'price_min=100&price_max=200')).toEqual([cheap, middle]);
    expect(await related(owner, 'sort=-price')).toEqual([dear, middle, cheap, unpriced]);
    const first = await ok(shop.guest.get(at(owner, '?sort=price&limit=3&with_total=true')));
    expect(first).toMatchObject({ total: 4, data: [cheap, middle, dear].map((id) => ({ product: { id } })) });
    expect(await related(owner, `sort=price&cursor=${first.next_cursor}`)).toEqual([unpriced]);
  });

  test('replacing, changing and removing touch one type only', async () => {
    const [owner, a, b, c] = await priced(1, 2, 3, 4);
    await relate(owner, 'upsell', [a, b]);
    await relate(owner, 'downsell', [a]);

    await ok(shop.admin.put(at(owner, '/upsell'), { product_ids: [c.id, b.id] }));
    expect(await related(owner, 'type=upsell')).toEqual([c.id, b.id]);
    const changed = await ok(shop.admin.patch(at(owner, `/upsell/${c.id}`), { sort_order: 9 }));
    expect(changed).toMatchObject({ type: 'upsell', sort_order: 9, product: { id: c.id } });
    await ok(shop.admin.delete(at(owner, `/upsell/${b.id}`)));
    await refused(shop.admin.delete(at(owner, `/upsell/${b.id}`)), 404, 'relation_not_found');
    await refused(shop.admin.patch(at(owner, `/upsell/${a.id}`), {}), 404, 'relation_not_found');
    await ok(shop.admin.delete(at(owner, '/upsell')));

    expect(await entries(owner)).toMatchObject([{ type: 'downsell', product: { id: a.id } }]);
  });

  test('a list with one fault adds nothing', async () => {
    const [owner, a] = await priced(1, 2);
    const nobody = { id: '00000000-0000-4000-8000-000000000000' };

    expect(
      (await invalid(add(owner, 'related', [a, nobody]), 'product_ids', 'unknown_product')).detail,
    ).toContain(nobody.id);
    await invalid(add(owner, 'related', [a, owner]), 'product_ids', 'self_relation');
    await invalid(shop.admin.post(at(owner), { type: 'related' }), 'product_ids');
    await refused(add(nobody, 'related', [a]), 404, 'product_not_found');

    expect(await entries(owner)).toEqual([]);
  });
});

describe('pools', () => {
  test('single and pool are one fact, whatever is done from either end', async () => {
    const side = fc.integer({ min: 0, max: 1 });
    const step = fc.tuple(fc.constantFrom('add', 'replace', 'remove', 'clear', 'delete'), side, side, side);

    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), async (steps) => {
        const make = (end) => product({ type: end === 0 ? 'pool' : 'simple' });
        const ends = await atOnce(2, (end) => atOnce(2, () => make(end)));
        const types = ['single', 'pool'];
        const linked = [
          [false, false],
          [false, false],
        ];
        const set = (end, own, other, value) =>
          end === 0 ? (linked[own][other] = value) : (linked[other][own] = value);

        for (const [action, end, own, other] of steps) {
          const [self, target, type] = [ends[end][own], ends[1 - end][other], types[end]];
          if (action === 'add') await relate(self, type, [target]);
          if (action === 'replace')
            await ok(shop.admin.put(at(self, `/${type}`), { product_ids: [target.id] }));
          if (action === 'remove') await shop.admin.delete(at(self, `/${type}/${target.id}`));
          if (action === 'clear') await ok(shop.admin.delete(at(self, `/${type}`)));
          if (action === 'delete') {
            await ok(shop.admin.delete(`/api/products/${self.id}`));
            ends[end][own] = await make(end);
          }
          if (action !== 'add' && action !== 'remove') set(end, own, 1 - other, false);
          set(end, own, other, action === 'add' || action === 'replace');
        }

        for (const n of [0, 1]) {
          expect((await related(ends[0][n], 'type=single')).sort()).toEqual(
            ids(ends[1].filter((_, i) => linked[n][i])).sort(),
          );
          expect((await related(ends[1][n], 'type=pool')).sort()).toEqual(
            ids(ends[0].filter((_, p) => linked[p][n])).sort(),
          );
        }
      }),
      { numRuns: 10 },
    );
  });

  test("a pool reads as its items' free units and the price of the next", async () => {
    const [cheap, dear] = [
      await product({ stock: 1, price: 2000 }),
      await product({ stock: 2, price: 3000 }),
    ];
    const seats = await pool([dear, cheap]);
    expect(seats).toMatchObject({
      available: 3,
      current_price: 2000,
      stock: null,
      pricing_strategy: 'lowest',
    });

    await claim(seats);

    expect(await read(seats)).toMatchObject({ available: 2, current_price: 3000 });
    await refused(shop.admin.delete(at(seats, `/single/${cheap.id}`)), 409, 'stock_claimed');
    await refused(shop.admin.put(at(cheap, '/pool'), { product_ids: [] }), 409, 'stock_claimed');
    await refused(shop.admin.delete(`/api/products/${seats.id}`), 409, 'stock_claimed');
    await ok(shop.admin.delete(at(dear, `/pool/${seats.id}`)));
  });

  test('only a pool has items, and they are simple or booking products', async () => {
    const [item, seats] = [await product(), await product({ type: 'pool' })];

    await refused(add(item, 'single', [await product()]), 422, 'not_a_pool');
    await refused(add(seats, 'single', [await product({ type: 'pool' })]), 422, 'invalid_pool_item');
    await refused(add(await bundle([item]), 'pool', [seats]), 422, 'invalid_pool_item');
    await relate(seats, 'single', [item]);
    await refused(add(item, 'bundle', [seats]), 422, 'relation_cycle');
    await refused(add(item, 'bundle', [await product()]), 422, 'invalid_bundle');
  });

  test('items that join at once each get a place of their own', async () => {
    const [seats, items] = [await product({ type: 'pool' }), await priced(1, 2, 3, 4, 5, 6)];

    expect(statusCounts(await atOnce(6, (n) => add(items[n], 'pool', [seats])))).toEqual({ 201: 6 });

    expect((await entries(seats)).map(({ sort_order }) => sort_order)).toEqual([0, 1, 2, 3, 4, 5]);
  });
});

describe('bundles', () => {
  test('a bundle tells what it saves, and is as available as its scarcest component', async () => {
    const shoe = await master({ price: 2000 });
    const parts = [
      await product({ price: 3000 }),
      await product({ price: 1500, stock: 5 }),
      await variant(shoe, { stock: 9 }),
    ];
    const kit = await product({ price: 6500 });
    const items = parts.map(({ id }, n) => ({ product_id: id, quantity: n === 1 ? 2 : 1 }));
    await ok(shop.admin.post(at(kit), { type: 'bundle', items }));

    const view = await ok(shop.guest.get(`/api/products/${kit.id}/bundle`));

    expect(view).toMatchObject({ total_value: 8000, price: 6500, savings: 1500 });
    expect(view.components.map(({ product: { id }, quantity }) => ({ product_id: id, quantity }))).toEqual(
      items,
    );
    expect(await read(kit)).toMatchObject({
      is_bundle: true,
      available: 2,
      stock: null,
      current_price: 6500,
    });
    await change(parts[0], { price: null });
    expect(await ok(shop.guest.get(`/api/products/${kit.id}/bundle`))).toMatchObject({
      total_value: null,
      savings: null,
    });
    await refused(shop.guest.get(`/api/products/${shoe.id}/bundle`), 404, 'not_a_bundle');
  });

  test('components are goods, and in a booking bundle also bookings', async () => {
    const [kit, room] = [await product(), await product({ name: 'Room', type: 'booking' })];

    expect((await refused(add(kit, 'bundle', [room]), 422, 'invalid_component')).detail).toContain('Room');
    await refused(add(kit, 'bundle', [await master()]), 422, 'invalid_component');
    await refused(add(kit, 'bundle', [await pool([])]), 422, 'invalid_component');
    await refused(add(kit, 'bundle', [await bundle([await product()])]), 422, 'invalid_component');
    await refused(add(await product({ stock: 1 }), 'bundle', [kit]), 422, 'invalid_bundle');
    await refused(add(await master(), 'bundle', [kit]), 422, 'invalid_bundle');
    const stay = await bundle([room, kit], { type: 'booking' });
    await refused(
      shop.admin.patch(`/api/products/${stay.id}`, { type: 'simple' }),
      409,
      'type_change_blocked',
    );
  });

  test('two products that take each other in at once make one bundle, not a cycle', async () => {
    const pair = await priced(1, 2);

    const responses = await atOnce(2, (n) => add(pair[n], 'bundle', [pair[1 - n]]));

    expect(responses.map(({ body }) => body.code ?? 'added').sort()).toEqual(['added', 'relation_cycle']);
  });

  test('a held bundle keeps its make-up, but may be reordered', async () => {
    const part = await product({ stock: 5 });
    const kit = await bundle([part], { price: 100 });
    await claim(kit, { expires_at: '2131-01-01T00:00:00Z' });

    await refused(shop.admin.patch(at(kit, `/bundle/${part.id}`), { quantity: 2 }), 409, 'stock_claimed');
    await refused(shop.admin.delete(at(kit, '/bundle')), 409, 'stock_claimed');
    await refused(add(kit, 'bundle', [await product()]), 409, 'stock_claimed');
    await ok(shop.admin.patch(at(kit, `/bundle/${part.id}`), { sort_order: 4, quantity: 1 }));
  });
});

describe('include=relations on the product list', () => {
  const listed = async (client, aisle, query) =>
    (await ok(client.get(`/api/products?category=${aisle.id}&${query}`))).data;

  test('gives each product the relations that its own route gives the caller', async () => {
    const aisle = await category();
    const here = { category_ids: [aisle.id] };
    const owners = [await product(here), await master(here), await product(here)];
    const [cable, cover] = await priced(100, 200);
    await ok(shop.admin.put(`/api/products/${cable.id}/prices/EUR`, { unit_amount: 90 }));
    await relate(owners[0], 'upsell', [cover, await product({ state: 'draft' }), cable]);
    await relate(owners[0], 'add_on', [cable, await product({ state: 'retired' })]);
    await relate(owners[1], 'related', [cable]);
    await variant(owners[1]);

    for (const [client, counts] of [
      [shop.guest, [3, 2, 0]],
      [shop.admin, [5, 2, 0]],
    ]) {
      const page = await listed(client, aisle, 'include=relations&currency=EUR');
      expect(page.map(({ relations }) => relations.length)).toEqual(counts);
      for (const { relations, relations_next_cursor, id } of page) {
        expect(await ok(client.get(at({ id }, '?currency=EUR')))).toEqual({
          data: relations,
          next_cursor: relations_next_cursor,
        });
      }
    }
    expect((await listed(shop.guest, aisle, 'include=reviews'))[0]).toEqual(await read(owners[0]));
  });

  test('gives the first 100, and a cursor for the rest', async () => {
    const aisle = await category();
    const owner = await product({ category_ids: [aisle.id] });
    const others = await shop.sql(
      `INSERT INTO products (type, state, name) SELECT 'simple', 'active', 'Other' FROM generate_series(1, 101) RETURNING id`,
    );
    await relate(owner, 'related', others);

    const [{ relations, relations_next_cursor }] = await listed(shop.guest, aisle, 'include=relations');

    expect(relations.map((entry) => entry.product.id)).toEqual(ids(others.slice(0, 100)));
    expect(await related(owner, `cursor=${relations_next_cursor}`)).toEqual([others[100].id]);
  });
});
