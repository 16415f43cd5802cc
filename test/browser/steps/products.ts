// An admin's steps on the Products screens. Amounts are as typed, such as '120.50'.
import sharp from 'sharp';
import { shows } from '../../support/browser.js';
import { button, fill } from './controls.js';

/** Fills the open dialog and submits it, which closes it once the screen shows the change. */
export async function submitDialog(page, submit, values = {}) {
  const dialog = page.getByRole('dialog');
  await fill(dialog, values);
  await button(dialog, submit).click();
  await dialog.waitFor({ state: 'detached' });
}

/** Saves a tab's form, and waits until the screen shows the change. */
export async function save(page) {
  await button(page, 'Save').click();
  await button(page, 'Discard').waitFor({ state: 'detached' });
  await page.locator('button[type=submit][data-loading]').waitFor({ state: 'detached' });
}

export async function openTab(page, name) {
  const tab = page.getByRole('navigation', { name: 'Subjects' }).getByRole('link', { name, exact: true });
  await tab.click();
  await tab.and(page.locator('[aria-current]')).waitFor();
}

/** From any screen of the console, on a wide window. It leaves the product's editor open, and gives its id. */
export async function makeProduct(page, kind, values) {
  await page.getByRole('link', { name: 'Products', exact: true }).first().click();
  await page.getByRole('link', { name: 'New product' }).click();
  await page.getByRole('link', { name: kind }).click();
  await fill(page, values);
  return create(page);
}

export async function create(page) {
  await button(page, 'Create').click();
  await page.getByRole('navigation', { name: 'Subjects' }).waitFor();
  return /products\/([^/]+)/.exec(page.url())[1];
}

/** By the night, from 15:00 to 11:00. `rooms` is a list such as '101-103'. */
export function makePool(page, { name, price, rooms, guests = '' }) {
  const values = { Name: name, 'Price per night': price, 'Room numbers': rooms, 'Most guests': guests };
  return makeProduct(page, 'Several rooms or bikes of one kind', values);
}

export async function samplePhoto(name = 'room.png', background = 'teal') {
  const buffer = await sharp({ create: { width: 320, height: 240, channels: 3, background } })
    .png()
    .toBuffer();
  return { name, mimeType: 'image/png', buffer };
}

/** In a product's editor. */
export async function addPhoto(page, photo = undefined) {
  await openTab(page, 'Pictures');
  const input = page.locator('input[type=file]');
  const pictures = page.getByRole('list', { name: 'Pictures in order' }).getByRole('listitem');
  await input.waitFor({ state: 'attached' });
  const before = await pictures.count();
  await input.setInputFiles(photo ?? (await samplePhoto()));
  await pictures.nth(before).waitFor();
}

/** In the editor of what is booked by the night. Both dates are included. */
export async function addSeason(page, { first, last, price }) {
  await openTab(page, 'Seasonal rates');
  await button(page, 'Add rate').click();
  await submitDialog(page, 'Save', { 'Price per night': price, 'First date': first, 'Last date': last });
}

/** Each size gets the same stock, and a SKU such as `TRAIL-SHOE-41`. It gives the product's id. */
export async function makeShoe(page, { name, price, sizes, stock }) {
  const id = await makeProduct(page, 'Goods with options', { Name: name, Price: price });
  await button(page, 'Add variants').click();
  await submitDialog(page, 'Add', { Option: 'Size', Values: sizes.join(', '), 'Stock of each': stock });
  await shows(page.getByRole('table'), String(sizes.at(-1)));
  return id;
}

/** In a field that searches the products. */
export async function pickProduct(page, name) {
  await page.getByPlaceholder('Search by name or SKU').fill(name);
  await page.getByRole('option', { name }).first().click();
}

/** In the editor of what is booked, and has no such step yet. */
export async function addCancellationStep(page, { hours, percent }) {
  await openTab(page, 'Booking rules');
  await button(page, 'Add a step').click();
  await fill(page.getByRole('group', { name: 'Step 1' }), { 'Until, before arrival': hours, Fee: percent });
  await save(page);
}
