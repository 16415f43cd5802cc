import fc from 'fast-check';
import { salesIn, total } from '../../../test/support/purchases.js';
import { isExact, usedDiscounts } from '../breakdown.js';
import { totalsOf } from '../totals.js';
import { amendedTotals } from './amended-totals.js';
import { netByUnit } from './charges.js';
import { orderTermsOf } from './order-terms.js';
import { pricedAt, pricesOf } from './unit-prices.js';

const amountOf = (parts) => total(parts.map(({ amount }) => amount));
const byId = (shares) => Object.fromEntries(shares.map(({ id, amount }) => [id, amount]));
const moneyOf = ({ lines, totals }) => ({
  totals,
  lines: lines.map((line) => ({ ...line.totals, taxes: byId(line.totals.taxes) })),
});

/** For each order that a checkout could make. `amend(order, changeOf)` gives each line's new nights and quantity. */
function always(check, ...more) {
  fc.assert(
    fc.property(salesIn('USD'), ...more, ({ purchase, terms }, ...others) => {
      const sold = totalsOf(purchase, terms);
      fc.pre(sold.lines.length > 0 && isExact(sold.totals) && sold.totals.total < 2 ** 48);
      const order = {
        lines: sold.lines.map((line) => ({ ...line, unitPrices: null, charges: null })),
        totals: { ...sold.totals, discounts: usedDiscounts(sold.totals) },
      };
      const own = orderTermsOf(purchase, terms, sold.totals) ?? {
        ...purchase,
        shop: terms.shop,
        taxRates: [],
        percentages: [],
      };
      const amending = { ...own, currency: 'USD', products: terms.products, fees: terms.fees };
      const amend = (from, changeOf) =>
        amendedTotals(
          from,
          from.lines.map((line, index) => amended(line, changeOf(line, index))),
          amending,
        );
      check(order, amend, ...others);
    }),
    { numRuns: 300 },
  );
}

/** New nights cost 777. */
function amended(before, { shift = 0, units = before.units, quantity = before.quantity }) {
  const old = pricesOf(before);
  const prices = Array.from({ length: units }, (_, index) => old[index + shift] ?? 777);
  return { line: { ...before, ...pricedAt(prices), quantity }, before, shift, isRepriced: false };
}

const change = fc.record({
  shift: fc.integer({ min: -3, max: 5 }),
  units: fc.integer({ min: 1, max: 9 }),
  quantity: fc.integer({ min: 1, max: 4 }),
});
const rounds = fc.array(fc.array(change, { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 4 });

test('an amendment that changes nothing leaves every figure as it was', () => {
  always((order, amend) => expect(moneyOf(amend(order, () => ({})))).toEqual(moneyOf(order)));
});

test('what is added and taken away again leaves every figure as it was', () => {
  always((order, amend) => {
    const grown = amend(order, ({ units, quantity }) => ({
      shift: -1,
      units: units + 3,
      quantity: quantity + 1,
    }));

    const back = amend(grown, ({ units, quantity }) => ({
      shift: 1,
      units: units - 3,
      quantity: quantity - 1,
    }));

    expect(grown.totals.subtotal).toBeGreaterThan(order.totals.subtotal);
    expect(moneyOf(back)).toEqual(moneyOf(order));
  });
});

test('after any amendments the parts add up to the whole, and none is negative or a fraction', () => {
  always((order, amend, changes) => {
    const { lines, totals } = changes.reduce(
      (from, round) => amend(from, (_line, index) => round[index % 3]),
      order,
    );
    const ofLines = (read) => total(lines.map((line) => read(line.totals)));

    expect(totals).toMatchObject({
      subtotal: total(lines.map(({ price, quantity }) => price * quantity)),
      discountTotal: amountOf(totals.discounts),
      taxTotal: ofLines(({ tax }) => tax) + totals.shippingTax,
      total:
        totals.subtotal +
        totals.feeTotal -
        totals.discountTotal +
        totals.shippingTotal +
        (totals.pricesIncludeTax ? 0 : totals.taxTotal),
    });
    const nets = lines.flatMap((line) => netByUnit(line, totals.pricesIncludeTax));
    const figures = [...nets, ...totals.taxes.flatMap(({ base, amount }) => [base, amount])];
    expect(figures.filter((figure) => figure < 0 || !Number.isInteger(figure))).toEqual([]);
    expect(total(nets)).toBe(
      ofLines(
        (line) => line.subtotal - line.discount - (totals.pricesIncludeTax ? amountOf(line.ownTaxes) : 0),
      ),
    );
  }, rounds);
});
