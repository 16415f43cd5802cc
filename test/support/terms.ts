import { ok } from './client.js';

export const BERLIN = { street: 'Beispielweg 1', city: 'Berlin', postal_code: '10115', country_code: 'DE' };
export const MONTREAL = {
  street: '1 rue Exemple',
  city: 'Montréal',
  state: 'QC',
  postal_code: 'H2X 1Y4',
  country_code: 'CA',
};

/** Sets up a shop's fees, discounts, shipping methods and tax rates. Each test starts with none. */
export function useTerms(shop) {
  const create = (path, body) => ok(shop.admin.post(path, body));
  afterEach(() =>
    shop.sql('DELETE FROM fees; DELETE FROM discounts; DELETE FROM shipping_methods; DELETE FROM tax_rates'),
  );
  return {
    fee: ({ id }, fields) => create(`/api/products/${id}/fees`, { name: 'Fee', amount: 500, ...fields }),
    percentOff: (value, fields) =>
      create('/api/discounts', { name: `${value}% off`, type: 'percent', value, ...fields }),
    amountOff: (value, fields) =>
      create('/api/discounts', { name: `${value} off`, type: 'amount', value, ...fields }),
    freeShipping: (fields) =>
      create('/api/discounts', { name: 'Free shipping', type: 'free_shipping', ...fields }),
    method: (amount, fields) =>
      create('/api/shipping-methods', { name: 'Post', rates: [{ amount }], ...fields }),
    rate: (percent, fields) => create('/api/tax-rates', { name: `${percent}%`, percent, ...fields }),
    usesOf: async ({ id }) => (await ok(shop.admin.get(`/api/discounts/${id}`))).uses,
  };
}

export const changeCart = (client, { id }, changes) => client.patch(`/api/carts/${id}`, changes);

export const enterCode = (client, { id }, code) => client.post(`/api/carts/${id}/discounts`, { code });

/** What a quote, a cart and an order all say of money. */
export function moneyOf({ items, lines = items, ...whole }) {
  const pick = (from, ...fields) => Object.fromEntries(fields.map((field) => [field, from[field]]));
  return {
    lines: lines.map((line) =>
      pick(line, 'quantity', 'guests', 'price', 'subtotal', 'fees', 'discount', 'tax', 'total'),
    ),
    ...pick(whole, 'subtotal', 'fee_total', 'discount_total', 'shipping_total', 'tax_total', 'total'),
    ...pick(whole, 'prices_include_tax', 'taxes', 'discounts', 'shipping_method', 'shipping_tax'),
  };
}
