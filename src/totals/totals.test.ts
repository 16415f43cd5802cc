import fc from 'fast-check';
import {
  Fraction,
  modelCovered,
  modelFees,
  modelTaxes,
  salesIn,
  total,
} from '../../test/support/purchases.js';
import { isExact } from './breakdown.js';
import { totalsOf } from './totals.js';

const amountOf = (parts) => total(parts.map(({ amount }) => amount));
const shareOf = (shares, id) => amountOf(shares.filter((share) => share.id === id));
const payableOf = ({ subtotal, discountTotal, shippingTotal }) => subtotal - discountTotal + shippingTotal;

describe.each(['USD', 'JPY', 'KWD'])('in %s', (currency) => {
  /** For each purchase that a cart would take. */
  const always = (check, ...more) =>
    fc.assert(
      fc.property(salesIn(currency), ...more, ({ purchase, terms }, ...others) => {
        const breakdown = totalsOf(purchase, terms);
        fc.pre(isExact(breakdown.totals));
        check({ purchase, terms, ...breakdown }, ...others);
      }),
      { numRuns: 300 },
    );

  test('the parts add up to the whole', () => {
    always(({ lines, totals }) => {
      const ofLines = (read) => total(lines.map((line) => read(line.totals)));
      const onTop = (tax) => (totals.pricesIncludeTax ? 0 : tax);

      expect(totals).toMatchObject({
        subtotal: total(lines.map(({ price, quantity }) => price * quantity)),
        feeTotal: ofLines(({ fees }) => amountOf(fees)),
        discountTotal: ofLines(({ discount }) => discount),
        taxTotal: ofLines(({ tax }) => tax) + totals.shippingTax,
        total: ofLines((line) => line.total) + totals.shippingTotal + onTop(totals.shippingTax),
      });
      expect(totals.total).toBe(payableOf(totals) + totals.feeTotal + onTop(totals.taxTotal));
      expect([amountOf(totals.discounts), amountOf(totals.taxes)]).toEqual([
        totals.discountTotal,
        totals.taxTotal,
      ]);
      for (const { id, amount } of totals.discounts)
        expect(ofLines(({ discounts }) => shareOf(discounts, id))).toBe(amount);
      for (const { id, amount } of totals.taxes) {
        expect(ofLines(({ taxes }) => shareOf(taxes, id)) + shareOf(totals.shippingTaxes, id)).toBe(amount);
      }
    });
  });

  test('no figure is negative or a fraction, and no price holds more tax than it is', () => {
    always(({ lines, totals }) => {
      const figures = [];
      JSON.stringify([totals, lines], (key, value) => {
        if (typeof value === 'number' && key !== 'percent') figures.push(value);
        return value;
      });

      expect(figures.filter((figure) => figure < 0 || !Number.isSafeInteger(figure))).toEqual([]);
      expect(
        lines.filter(({ totals: line }) => line.discount > line.subtotal || line.tax > line.total),
      ).toEqual([]);
    });
  });

  test("each fee is the model's", () => {
    always(({ lines, terms }) => {
      const amounts = (fees) => fees.map(({ amount }) => amount);
      expect(lines.map((line) => amounts(line.totals.fees))).toEqual(
        lines.map((line) => amounts(modelFees(line, terms))),
      );
    });
  });

  test('each discount is its exact amount rounded once, and each line has its fair share to the unit', () => {
    always(({ lines, totals, terms }) => {
      const alone = terms.discounts.filter(
        ({ id, exclusive }) => exclusive && totals.discounts.some((it) => it.id === id),
      );
      const chosen = alone.length > 0 ? alone : terms.discounts.filter(({ exclusive }) => !exclusive);
      const left = new Map(lines.map((line) => [line, line.price * line.quantity]));
      expect(alone.length).toBeLessThan(2);

      for (const discount of ['percent', 'amount'].flatMap((type) =>
        chosen.filter((it) => it.type === type),
      )) {
        const covered = modelCovered(discount, lines);
        const cost = total(covered.map((line) => left.get(line)));
        const amount =
          discount.type === 'amount'
            ? Math.min(discount.value, cost)
            : new Fraction(cost).times(Fraction.ofPercent(discount.value)).halfUp();
        expect(shareOf(totals.discounts, discount.id)).toBe(amount);
        for (const line of covered) {
          const [quota, share] = [
            new Fraction(amount).times(new Fraction(left.get(line), cost || 1)),
            shareOf(line.totals.discounts, discount.id),
          ];
          expect([quota.floor(), quota.ceiling()]).toContain(share);
          left.set(line, left.get(line) - share);
        }
      }
      expect(lines.map(({ totals: line }) => line.subtotal - line.discount)).toEqual([...left.values()]);
    });
  });

  test('the cart gets the cheapest of each exclusive discount alone and the others together', () => {
    always(({ purchase, terms, totals }) => {
      const alone = terms.discounts.filter(
        (it) => it.exclusive && modelCovered(it, purchase.lines).length > 0,
      );
      const costWith = (chosen) => {
        const discounts = terms.discounts.map((it) => ({
          ...it,
          exclusive: false,
          until: chosen.includes(it) ? null : terms.now,
        }));
        return payableOf(totalsOf(purchase, { ...terms, discounts }).totals);
      };

      const together = costWith(terms.discounts.filter(({ exclusive }) => !exclusive));
      expect(payableOf(totals)).toBe(Math.min(together, ...alone.map((it) => costWith([it]))));
    });
  });

  test("each rate's tax is the model's exact sum, rounded once", () => {
    always(({ purchase, terms, lines, totals }) => {
      const discounted = lines.map((line) => ({
        ...line,
        left: line.totals.subtotal - line.totals.discount,
      }));
      const exact = modelTaxes(purchase, terms, discounted, totals.shippingMethod ?? { amount: 0 });
      fc.pre(exact !== null);

      expect(totals.taxes.map(({ id }) => id).sort()).toEqual([...exact.keys()].sort());
      for (const { id, amount, base } of totals.taxes) {
        const isAllTax = totals.pricesIncludeTax && base === 0;
        expect(amount).toBe(Math.min(exact.get(id).halfUp(), isAllTax ? amount : Infinity));
      }
    });
  });

  test('a price with tax in it never moves, whatever the rates and the destination', () => {
    always(({ purchase, terms }) => {
      const charged = (changes, taxRates) => {
        const { lines, totals } = totalsOf(
          { ...purchase, ...changes },
          { ...terms, taxRates, pricesIncludeTax: true },
        );
        return [totals.total, ...lines.map((line) => line.totals.total)];
      };
      const abroad = { country_code: 'DE', state: null, postal_code: null };

      expect(charged({}, terms.taxRates)).toEqual(charged({}, []));
      expect(charged({ shippingAddress: abroad, billingAddress: abroad }, terms.taxRates)).toEqual(
        charged({}, []),
      );
    });
  });

  test.each([
    ['', {}],
    [', even where they all cost the same', { price: 1005, quantity: 1 }],
  ])('the order of the lines changes no total%s', (_, alike) => {
    always(
      ({ purchase, terms }, ranks) => {
        const lines = purchase.lines.map((line) => ({ ...line, ...alike }));
        const shuffled = ranks.flatMap((index) => lines[index] ?? []);
        expect(totalsOf({ ...purchase, lines: shuffled }, terms).totals).toEqual(
          totalsOf({ ...purchase, lines }, terms).totals,
        );
      },
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
    );
  });
});

describe('at the edges', () => {
  const [{ purchase: sample, terms: sampleTerms }] = fc.sample(salesIn('USD'), 1);
  const purchaseOf = (...lines) => ({
    ...sample,
    shippingMethodId: null,
    lines: lines.map((line) => ({ productId: 'x', quantity: 1, units: 1, guests: 1, ...line })),
  });
  const termsWith = (pricesIncludeTax, ...percents) => ({
    ...sampleTerms,
    pricesIncludeTax,
    discounts: [],
    taxRates: percents.map((percent, layer) => ({
      id: `${layer}`,
      category: 'standard',
      countryCode: null,
      regionKeys: [],
      postalKey: '',
      percent,
      layer,
    })),
  });

  test('the largest line is taxed to the unit', () => {
    const { totals } = totalsOf(
      purchaseOf({ price: 899_999_999_999, quantity: 10_000 }),
      termsWith(true, 9.9999),
    );

    expect(totals).toMatchObject({ total: 8_999_999_999_990_000, taxTotal: 818_174_380_157_618 });
    expect(isExact(totals)).toBe(true);
  });

  test('a total that tax takes beyond what a number holds is not taken for exact', () => {
    const { totals } = totalsOf(
      purchaseOf({ price: 900_000_000_000, quantity: 10_000 }),
      termsWith(false, 1),
    );
    expect(isExact(totals)).toBe(false);
  });

  test('layers that each round up take no more out of a price than is in it', () => {
    const { totals } = totalsOf(purchaseOf({ price: 2 }), termsWith(true, 100, 100, 100));
    expect(totals).toMatchObject({
      total: 2,
      taxTotal: 2,
      taxes: [{ amount: 1, base: 0 }, { amount: 1 }, { amount: 0 }],
    });
  });
});
