/** What a guest does on the guest pages, in a shop whose locale is en-US. `page` may be a frame where nothing is opened. */
import { shows } from '../../support/browser.js';
import { button, region } from './controls.js';

const LONG_DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'full', timeZone: 'UTC' });

export const dayIn = (page, date) => button(page, LONG_DAY.format(new Date(date)));

/** Waits until a list of amounts has these, by their labels. */
export async function showsAmounts(locator, amounts) {
  for (const [label, amount] of Object.entries(amounts)) await shows(locator, `${label}${amount}`);
}

export async function setCount(page, label, value) {
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.fill(String(value));
  await field.press('Enter');
}

/** From a product's page, once all is chosen. */
export async function addToCart(page) {
  await region(page, 'Price')
    .getByRole('button', { name: /^(Book|Add to cart)/ })
    .click();
  await page.getByRole('heading', { name: 'Your cart', exact: true }).waitFor();
}

export async function chooseStay(page, { slug }, { from, until, guests = 1 }) {
  await page.goto(`/book/${slug}?from=${from}&guests=${guests}`);
  // A phone shows one month.
  if (until.slice(0, 7) !== from.slice(0, 7)) await button(page, 'Next month').click();
  await dayIn(page, until).click();
  await addToCart(page);
}

/** `options` are the values to choose, such as `['41']`. */
export async function chooseGoods(page, { slug }, options = []) {
  await page.goto(`/book/${slug}`);
  for (const name of options) await page.getByRole('radio', { name, exact: true }).click();
  await addToCart(page);
}

export async function enterCode(page, code) {
  await button(page, 'Have a code?').click();
  await page.getByRole('textbox', { name: 'Code', exact: true }).fill(code);
  await button(page, 'Use the code').click();
  await button(page, `Remove the code ${code}`).waitFor();
}

export async function fillAddress(page, { street, postal_code, city, country_code }) {
  await page.getByLabel('Street and number').fill(street);
  await page.getByLabel('Postal code').fill(postal_code);
  await page.getByLabel('City').fill(city);
  await page.getByLabel('Country').selectOption(country_code);
}

/** From the cart. `delivery` and `payment` are what their choices are called. */
export async function fillCheckout(
  page,
  { name = 'Sample Guest', email = 'guest@example.com', address, delivery, payment } = {},
) {
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await page.getByLabel('Full name').fill(name);
  await page.getByLabel('Email').fill(email);
  if (address) await fillAddress(page, address);
  if (delivery) {
    await page.getByRole('radio', { name: delivery }).click();
    await shows(region(page, 'Summary'), delivery);
  }
  if (payment) await page.getByRole('radio', { name: payment }).click();
}

/** Places an order that leads to no payment page, and gives its `id`, `access_token` and `manage_url`. */
export async function placeOrder(page) {
  await button(page, /^Order for/).click();
  await page.getByRole('heading', { name: 'Thank you' }).waitFor();
  const [, id, token] = /orders\/(.+)#token=(.+)/.exec(page.url());
  return { id, access_token: token, manage_url: page.url() };
}

export async function bookStay(page, product, { from, until, guests, code, ...details }) {
  await chooseStay(page, product, { from, until, guests });
  if (code) await enterCode(page, code);
  await fillCheckout(page, details);
  return placeOrder(page);
}

export async function buyVariant(page, product, { options, ...details }) {
  await chooseGoods(page, product, options);
  await fillCheckout(page, details);
  return placeOrder(page);
}

/** From the order's page. `fee` is the amount that must be shown first, such as `$0.00`. */
export async function cancelOrder(page, fee) {
  await button(page, 'Cancel this order').click();
  await showsAmounts(page.getByRole('dialog'), { 'Cancellation fee': fee });
  await button(page, /^Cancel for/).click();
  await shows(page.getByRole('main'), 'This order is cancelled');
}
