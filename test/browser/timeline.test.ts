import { describeInBrowser, expectAccessible, PHONE, shows, useBrowser } from '../support/browser.js';
import { createCart, item } from '../support/carts.js';
import { ok } from '../support/client.js';
import { deskOf, nights, NOON_ZONE, today } from '../support/desk.js';
import { useShop } from '../support/shop.js';
import { claim, createPool, createRoom, day, days, NIGHTLY } from '../support/stock.js';
import { press } from './steps/controls.js';
import { barOf, cellOf, dialogOf, drag, dragEnd, finish, rowOf } from './steps/desk.js';

describeInBrowser('the timeline', () => {
  const shop = useShop({ SHOP_TIME_ZONE: NOON_ZONE });
  const browser = useBrowser(shop);
  const desk = deskOf(shop);
  const rooms = (fields) =>
    createPool(shop, { name: 'Double', price: 10000, booking: NIGHTLY, ...fields }, [
      { name: '101' },
      { name: '102' },
    ]);
  const bookIn = (pool, room, period, name) =>
    desk.book(pool, { ...period, single_item_id: pool.items[room].id }, { name });
  const open = async ({ id }, { from = day(1), ...options } = {}) =>
    browser.open(`/admin/timeline?product=${id}&from=${from}`, { as: await shop.staff(), ...options });
  const stayOf = async (order) =>
    (await desk.bookingsOf(order)).map(({ single_item: room, product, order: { balance } }) => [
      (room ?? product).name,
      balance,
    ]);

  test('dragging over free cells books those nights in that room', async () => {
    const pool = await rooms();
    const page = await open(pool);
    await drag(page, await cellOf(page, '102', day(5)), await cellOf(page, '102', day(3)));
    const dialog = dialogOf(page);
    expect([
      await dialog.getByLabel('Arrival').inputValue(),
      await dialog.getByLabel('Departure').inputValue(),
    ]).toEqual([day(3), day(6)]);
    await shows(dialog.getByRole('status', { name: 'Price' }), 'Total$300.00');
    await expectAccessible(page);
    await dialog.getByLabel("Guest's name").fill('Sample Ann');
    await finish(page, 'Book');

    await shows(barOf(rowOf(page, '102'), 'Sample Ann'), '$300.00 due');
    expect(await desk.bookings({ product_id: pool.id, arriving: day(3), departing: day(6) })).toMatchObject([
      { name: 'Sample Ann', single_item: { name: '102' } },
    ]);
  });

  test('free cells can be closed, and opened again', async () => {
    const pool = await rooms();
    const blackouts = async () =>
      (await ok(shop.admin.get(`/api/products/${pool.items[0].id}/blackouts`))).data;
    const page = await open(pool);
    await drag(page, await cellOf(page, '101', day(2)), await cellOf(page, '101', day(3)));
    await page.getByRole('tab', { name: 'Close dates' }).click();
    await page.getByLabel('Why').fill('Painting');
    await finish(page, 'Close these dates');
    expect(await blackouts()).toMatchObject([{ note: 'Painting' }]);
    expect((await rowOf(page, 'Double').innerText()).split('\n').slice(1, 5)).toEqual([
      '2 free',
      '1 free',
      '1 free',
      '2 free',
    ]);

    await barOf(page, 'Painting').click();
    await finish(page, 'Open these dates again');
    expect(await blackouts()).toEqual([]);
  });

  test('a bar goes to another room and other dates, at the price that was shown first', async () => {
    const pool = await rooms();
    await ok(shop.admin.post(`/api/products/${pool.id}/rates`, { ...days(6, 20), unit_amount: 15000 }));
    const order = await bookIn(pool, 0, days(2, 4), 'Sample Bo');
    const page = await open(pool);
    await drag(page, await cellOf(page, '101', day(2)), await cellOf(page, '102', day(5)));
    await shows(
      dialogOf(page).getByRole('status', { name: 'New price' }),
      'Change+$50.00',
      'New total$250.00',
    );
    expect(await stayOf(order)).toEqual([['101', 20000]]);
    await expectAccessible(page);

    await finish(page, 'Save change');
    await shows(barOf(rowOf(page, '102'), 'Sample Bo'), '$250.00 due');
    expect(await stayOf(order)).toEqual([['102', 25000]]);
  });

  test('a drag that does not fit says who is in the way, and changes nothing', async () => {
    const pool = await rooms();
    await bookIn(pool, 0, days(2, 4), 'Sample Cy');
    await bookIn(pool, 0, days(5, 7), 'Sample Di');
    await bookIn(pool, 1, days(3, 9), 'Sample Ed');
    const before = await desk.allClaims();
    const page = await open(pool, { refusals: [409] });

    await dragEnd(page, 'Sample Cy', '101', day(5));
    await shows(dialogOf(page).getByRole('alert'), '101 is taken by Sample Di');
    expect(await page.getByRole('button', { name: 'Save change' }).isDisabled()).toBe(true);
    await finish(page, 'Back');

    await drag(page, await cellOf(page, '101', day(2)), await cellOf(page, '102', day(2)));
    await shows(dialogOf(page).getByRole('alert'), '102 is taken by Sample Ed');
    expect(await desk.allClaims()).toEqual(before);
  });

  test('an extension says whom it would move to another room', async () => {
    const pool = await rooms({ reassign: true });
    const next = await desk.book(pool, days(4, 6), { name: 'Sample Ida' });
    await bookIn(pool, 0, days(2, 4), 'Sample Jo');
    const page = await open(pool);
    await dragEnd(page, 'Sample Jo', '101', day(4));
    await shows(dialogOf(page), '101 is taken by Sample Ida', 'Saving moves that booking');
    await finish(page, 'Save change');
    expect(await stayOf(next)).toEqual([['102', 20000]]);
  });

  test('a guest in the house who changes rooms leaves their past nights where they were', async () => {
    const pool = await rooms();
    const order = await bookIn(pool, 0, nights(-1, 3), 'Sample Flo');
    await desk.attend(order, 'check-in');
    const page = await open(pool, { from: today(-1) });
    await drag(page, await cellOf(page, '101', today(1)), await cellOf(page, '102', today(2)));
    await shows(dialogOf(page), 'The price stays the same');
    await finish(page, 'Save change');
    expect(await stayOf(order)).toEqual([
      ['101', 40000],
      ['102', 40000],
    ]);
  });

  test('the keyboard alone extends a booking and pins it', async () => {
    const pool = await rooms();
    const order = await desk.book(pool, days(2, 4), { name: 'Sample Gus' });
    const page = await open(pool);
    const enter = (name) => page.getByRole('button', { name }).press('Enter');
    await enter(/^Sample Gus, 101, .*Expected, \$200.00 due$/);
    await enter('Change dates or room');
    await page.keyboard.press('Escape');
    await enter('Pin');
    await enter('Change dates or room');
    await page.getByLabel('Departure').fill(day(5));
    await shows(dialogOf(page), 'New total$300.00');
    await page.getByLabel('Departure').press('Enter');

    await page.getByRole('button', { name: /^Sample Gus, .*\$300.00 due, Pinned$/ }).press('Enter');
    await enter('Unpin');
    await page.getByRole('button', { name: 'Pin', exact: true }).waitFor();
    expect(await desk.bookingsOf(order)).toMatchObject([{ pinned: false, order: { balance: 30000 } }]);
  });

  test("it keeps up with other people's changes, and each kind of bar says what it is", async () => {
    const pool = await rooms();
    const page = await open(pool, { colorScheme: 'dark' });
    await rowOf(page, '101').waitFor();
    await bookIn(pool, 0, days(1, 4), '<img src=x onerror=alert(1)>');
    await createCart(shop.guest, item(pool, days(1, 4)));
    await claim(shop, pool, { quantity: 1, ...days(5, 8), note: 'Owner' });
    await ok(shop.admin.post(`/api/products/${pool.id}/blackouts`, { ...days(9, 12), note: 'Holiday' }));

    await shows(barOf(page, 'Holiday'), 'Closed');
    expect((await page.locator('[data-bar]').allTextContents()).sort()).toEqual([
      '<img src=x onerror=alert(1)>$300.00 due',
      'Being bookedIn a cart',
      'HolidayClosed',
      'HolidayClosed',
      'OwnerReserved by hand',
    ]);
    await expectAccessible(page);
  });

  test("hours are the product's own, also on the day that its clocks change", async () => {
    const booking = { unit: 'hour', time_zone: 'Europe/Vienna' };
    const bike = await createRoom(shop, { name: 'Bike', price: 500, stock: 2, booking });
    const page = await open(bike, { from: '2131-03-25' });
    await drag(
      page,
      await cellOf(page, 'Bike', '2131-03-25T10:00'),
      await cellOf(page, 'Bike', '2131-03-25T11:00'),
    );
    await page.getByLabel("Guest's name").fill('Sample Hal');
    await finish(page, 'Book');
    await dragEnd(page, 'Sample Hal', 'Bike', '2131-03-25T12:00');
    await shows(dialogOf(page), 'New total$15.00');
    await finish(page, 'Save change');
    expect(await desk.bookings({ product_id: bike.id })).toMatchObject([
      { from: '2131-03-25T08:00:00.000Z', until: '2131-03-25T11:00:00.000Z' },
    ]);
  });

  test('on a phone, a tap on a free cell books that night', async () => {
    const pool = await rooms();
    const page = await open(pool, PHONE);
    const { x, y } = await cellOf(page, '101', day(2));
    await expectAccessible(page);
    await page.touchscreen.tap(x, y);
    await shows(dialogOf(page), '1 night', 'Total$100.00');
    expect(await page.getByLabel('Arrival').inputValue()).toBe(day(2));
    await press(dialogOf(page), 'Book');
    await shows(dialogOf(page), 'This is required');
  });
});
