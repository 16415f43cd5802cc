// Steps in the console's settings. Each takes a page on which an admin is logged in. Amounts are as they are typed.
import { field, fill } from './controls.js';

/** Opens the dialog for a new record. */
export async function startRecord(page, section, noun) {
  await page.goto(`/admin/settings/${section}`);
  await page.getByRole('button', { name: `New ${noun}` }).click();
  return page.getByRole('dialog');
}

/** Opens the dialog of a record in the list on the page. */
export async function openRecord(page, name) {
  await page.getByRole('row').getByRole('link', { name }).click();
  return page.getByRole('dialog');
}

/** Adds to a field that takes several choices. */
export async function pick(dialog, label, option) {
  await field(dialog, label).fill(option);
  await dialog.page().getByRole('option', { name: option }).click();
  await field(dialog, label).blur();
}

/** Presses a dialog's button, and waits for it to close. */
export async function finish(dialog, name) {
  await dialog.getByRole('button', { name, exact: true }).click();
  await dialog.waitFor({ state: 'detached' });
}

/** The error that is tied to a field, once there is one. */
export async function errorOf(within, label) {
  const input = field(within, label).and(within.page().locator('[aria-invalid="true"]'));
  const [errorId] = (await input.getAttribute('aria-describedby')).split(' ');
  return within.locator(`[id="${errorId}"]`).innerText();
}

/** `country` is its name. */
export async function addTax(page, { name, percent, country, category }) {
  const dialog = await startRecord(page, 'taxes', 'tax rate');
  await fill(dialog, { ...(category && { 'Tax category': category }), Name: name, Rate: percent });
  if (country) await field(dialog, 'Country').selectOption({ label: country });
  await finish(dialog, 'Add tax rate');
}

/** Takes a `percent` or an `amount`. */
export async function addCode(page, { code, name = code, percent, amount }) {
  const dialog = await startRecord(page, 'discounts', 'discount');
  if (amount) await field(dialog, 'Gives').selectOption('An amount off');
  await fill(dialog, { Name: name, Code: code, ...(amount ? { Amount: amount } : { Percentage: percent }) });
  await finish(dialog, 'Add discount');
}

/** `countries` are their names. */
export async function addShippingMethod(page, { name, price, countries = [], freeFrom = '' }) {
  const dialog = await startRecord(page, 'shipping', 'shipping method');
  await fill(dialog, { Name: name, Price: price, 'Free from': freeFrom });
  for (const country of countries) await pick(dialog, 'Countries', country);
  await finish(dialog, 'Add shipping method');
}
