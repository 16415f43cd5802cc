/** What staff do in the console, with the pages alone. */
import { press } from './controls.js';

export const dialogOf = (page) => page.getByRole('dialog').last();

/** Presses a dialog's button, and waits for the dialog to go. */
export async function finish(page, name) {
  const button = dialogOf(page).getByRole('button', { name, exact: true });
  await button.click();
  await button.waitFor({ state: 'detached' });
}

export const rowOf = (page, item) =>
  page.getByRole('region', { name: 'Timeline' }).getByRole('group', { name: item, exact: true });

export const barOf = (scope, text) => scope.locator('[data-bar]').filter({ hasText: text });

/** The middle of an item's cell, in the column of a date or a local time. */
export async function cellOf(page, item, column) {
  await rowOf(page, item).waitFor();
  const row = await rowOf(page, item).boundingBox();
  const head = await page.locator(`time[datetime="${column}"]`).boundingBox();
  return { x: head.x + head.width / 2, y: row.y + 22, width: head.width };
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
  await dialogOf(page).waitFor();
  // For a moment after a drag, the page takes any click for a part of it.
  await page.evaluate('new Promise((resolve) => setTimeout(resolve, 60))');
}

/** Drags a bar's end, so that its last night or hour is that column. */
export async function dragEnd(page, guest, item, column) {
  const bar = await barOf(rowOf(page, item), guest).boundingBox();
  const cell = await cellOf(page, item, column);
  await drag(page, { x: bar.x + bar.width - 5, y: cell.y }, { x: cell.x + cell.width / 2 - 7, y: cell.y });
}

export async function chooseProduct(scope, name) {
  await scope.getByRole('combobox', { name: 'Product' }).last().fill(name.split(' (')[0]);
  await scope.page().getByRole('option', { name, exact: true }).click();
}

/** Fills in a booking on the page for a new order, and gives the form. */
export async function fillPhoneBooking(page, { product, from, until, name, phone = '' }) {
  const form = page.getByRole('main');
  await chooseProduct(form, product);
  await form.getByLabel('Arrival').fill(from);
  await form.getByLabel('Departure').fill(until);
  await form.getByLabel("Guest's name").fill(name);
  await form.getByLabel('Phone').fill(phone);
  return form;
}

export async function chooseFromMore(page, name) {
  await press(page, 'More');
  await page.getByRole('menuitem', { name }).click();
}
