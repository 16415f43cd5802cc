import fc from 'fast-check';
import { item, NO_SCHEDULED_EXPIRY, requestCart } from '../support/carts.js';
import {
  availability,
  claim,
  claimsOn,
  createPool,
  createRoom,
  day,
  days,
  expectCleanAudit,
  quote,
  requestClaim,
} from '../support/stock.js';
import { ok } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop(NO_SCHEDULED_EXPIRY);

const LAST_DAY = 14;
const range = (from, until) => Array.from({ length: until - from }, (_, index) => from + index);
const period = fc
  .tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 5 }))
  .map(([from, length]) => [from, from + length]);
const quantity = fc.integer({ min: 1, max: 3 });

test('random claims, releases, lapses and stock changes agree with a model that counts each day', async () => {
  const step = fc.oneof(
    { arbitrary: fc.record({ does: fc.constantFrom('claim', 'hold'), period, quantity }), weight: 5 },
    { arbitrary: fc.record({ does: fc.constantFrom('release', 'lapse'), which: fc.nat() }), weight: 2 },
    { arbitrary: fc.record({ does: fc.constantFrom('increase', 'decrease'), quantity }), weight: 2 },
  );
  await fc.assert(
    fc.asyncProperty(fc.nat(5), fc.array(step, { minLength: 12, maxLength: 20 }), async (initial, steps) => {
      const room = await createRoom(shop, { stock: initial });
      let [stock, live] = [initial, []];
      const freeOn = (date) =>
        live.reduce(
          (free, { period: [from, until], quantity }) => free - (from <= date && date < until ? quantity : 0),
          stock,
        );
      const freeOver = (from, until) => Math.min(...range(from, until).map(freeOn));

      for (const step of steps) {
        if (step.period) {
          const free = freeOver(...step.period);
          const { status, body } = await requestClaim(shop, room, {
            quantity: step.quantity,
            ...days(...step.period),
            ...(step.does === 'hold' && { expires_at: day(0) }),
          });
          expect([status, body.available]).toEqual(step.quantity <= free ? [201, undefined] : [409, free]);
          if (status === 201) live.push({ ...step, id: body.data[0].id });
        } else if (step.quantity) {
          const allowed = step.does === 'increase' || step.quantity <= freeOver(1, LAST_DAY);
          const { status } = await shop.admin.post(`/api/products/${room.id}/stock`, {
            type: step.does,
            quantity: step.quantity,
          });
          expect(status).toBe(allowed ? 201 : 409);
          if (allowed) stock += step.does === 'increase' ? step.quantity : -step.quantity;
        } else {
          const eligible = live.filter(({ does }) => step.does === 'release' || does === 'hold');
          const chosen = eligible[step.which % eligible.length];
          if (!chosen) continue;
          if (step.does === 'release') await ok(shop.admin.delete(`/api/claims/${chosen.id}`));
          else
            await shop.sql(`UPDATE claims SET expires_at = now() - interval '1 second' WHERE id = $1`, [
              chosen.id,
            ]);
          live = live.filter((other) => other !== chosen);
        }
        const { calendar, max_quantity } = await availability(shop, room, days(1, LAST_DAY));
        expect([Object.values(calendar), max_quantity]).toEqual([
          range(1, LAST_DAY + 1).map(freeOn),
          freeOver(1, LAST_DAY),
        ]);
      }
    }),
    { numRuns: 15 },
  );
  await expectCleanAudit(shop);
});

test('in any pool, a cart accepts and charges what availability and the quote said, and moves only what it may', async () => {
  const poolSetUp = fc.record({
    pricing_strategy: fc.constantFrom('lowest', 'highest', 'average', 'fixed'),
    reassign: fc.constantFrom(true, true, false),
    booking: fc.record({ buffer_minutes: fc.constantFrom(0, 0, 0, 30) }),
    items: fc.array(
      fc.record({
        stock: fc.constantFrom(1, 1, 1, 2),
        price: fc.constantFrom(null, null, null, null, null, 1500),
      }),
      { minLength: 2, maxLength: 3 },
    ),
    season: period,
  });
  const request = fc.record({
    period: fc
      .tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(1, 2, 3, 4, 5, 6))
      .map(([from, nights]) => [from, from + nights]),
    quantity: fc.constantFrom(1, 1, 1, 2),
    then: fc.constantFrom('scatter', 'scatter', 'scatter', 'scatter', 'keep', 'pin', 'cancel', 'direct'),
  });
  let moves = 0;

  await fc.assert(
    fc.asyncProperty(
      poolSetUp,
      fc.array(request, { minLength: 6, maxLength: 8 }),
      async ({ items, season, ...fields }, requests) => {
        const pool = await createPool(shop, { price: 1000, ...fields }, items);
        await ok(
          shop.admin.post(`/api/products/${pool.id}/rates`, { ...days(...season), unit_amount: 1250 }),
        );
        const ownPrice = (id) => pool.items.find((each) => each.id === id).price;
        const liveClaims = () => claimsOn(shop, pool, { status: 'held,confirmed' });
        const carts = [];
        // Single nights spread over the items leave the gaps that reassignment is for.
        for (const night of [2, 4, 6, 8, 10]) {
          const [{ id }] = await claim(shop, pool, days(night, night + 1));
          await shop.admin.patch(`/api/claims/${id}`, {
            product_id: pool.items[(night / 2) % items.length].id,
          });
        }

        for (const { period, quantity, then } of requests) {
          const asked = { quantity, ...days(...period) };
          const [before, promised, quoted] = await Promise.all([
            liveClaims(),
            availability(shop, pool, asked),
            quote(shop, pool, asked),
          ]);

          const { status, body } = await requestCart(shop.guest, item(pool, asked));

          expect([promised.available, quoted.available, promised.max_quantity >= quantity]).toEqual(
            Array(3).fill(status === 201),
          );
          const after = await liveClaims();
          if (status !== 201) {
            expect(body).toMatchObject({ code: 'not_enough_stock', available: promised.max_quantity });
            expect(after).toEqual(before);
            continue;
          }
          expect(body.items).toMatchObject(quoted.lines);
          expect(body.total).toBe(quoted.total);
          for (const [index, old] of before.entries()) {
            expect({ ...after[index], product_id: old.product_id }).toEqual(old);
            if (after[index].product_id === old.product_id) continue;
            moves++;
            expect([fields.reassign, old.pinned, old.via_product_id]).toEqual([true, false, pool.id]);
            // At 1500 a night, an item with a price of its own never costs what the others do.
            expect(ownPrice(after[index].product_id)).toBe(ownPrice(old.product_id));
          }

          carts.push(body);
          if (then === 'pin') await ok(shop.admin.patch(`/api/claims/${after.at(-1).id}`, { pinned: true }));
          if (then === 'scatter')
            await shop.admin.patch(`/api/claims/${after.at(-1).id}`, {
              product_id: pool.items[period[0] % items.length].id,
            });
          if (then === 'cancel') await ok(shop.guest.delete(`/api/carts/${carts.shift().id}/items`));
          if (then === 'direct') await requestClaim(shop, pool.items.at(-1), days(period[1], period[1] + 1));
        }
      },
    ),
    { numRuns: 20 },
  );
  expect(moves).toBeGreaterThan(3);
  await expectCleanAudit(shop);
});
