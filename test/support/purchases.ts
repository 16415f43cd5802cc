// Random purchases and terms for `totalsOf`, and a naive model of its rules in exact fractions.
import fc from 'fast-check';

const MAX_AMOUNT = 900_000_000_000;
const CATEGORIES = ['standard', 'reduced', 'exempt'];
const PRODUCTS = ['a', 'b', 'c', 'd'];
const COUNTRIES = ['AT', 'DE'];

const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(null), weight: 4 }, arbitrary);
const between = (min, max) => fc.integer({ min, max });
const numbered = (prefix) => (rows) =>
  rows.map((row, seq) => ({ id: prefix + seq, name: prefix + seq, seq, ...row }));
const percent = fc.oneof(
  fc.constantFrom(0, 5, 7, 9.975, 19, 50, 100),
  between(1, 1_000_000).map((n) => n / 10_000),
);

/** What things commonly cost in each currency's minor unit, beside the smallest amounts and the largest. */
const USUAL = { USD: 50_000, JPY: 30_000, KWD: 200_000 };
const amountIn = (currency) =>
  fc.oneof(
    between(0, 3),
    between(0, USUAL[currency]),
    fc.constantFrom(1000, 1150),
    between(MAX_AMOUNT - 3, MAX_AMOUNT),
  );

function termsIn(currency) {
  const amount = amountIn(currency);
  const product = fc.record({
    masterId: fc.constant(null),
    isDated: fc.boolean(),
    taxCategory: fc.constantFrom(...CATEGORIES),
    requiresShipping: fc.boolean(),
    weight: fc.constant(0),
    rules: fc.constant({ unit: 'day' }),
  });
  const fee = fc.record({
    productId: fc.constantFrom(...PRODUCTS),
    amount: between(0, USUAL[currency]),
    perUnit: fc.boolean(),
    perGuest: fc.boolean(),
    afterGuests: between(0, 2),
    maxUnits: maybe(between(1, 5)),
    taxCategory: maybe(fc.constantFrom(...CATEGORIES)),
  });
  const discount = fc
    .tuple(
      fc.oneof(
        fc.record({ type: fc.constant('percent'), value: percent }),
        fc.record({ type: fc.constant('amount'), value: amount }),
        fc.constant({ type: 'free_shipping', value: null }),
      ),
      fc.record({
        productIds: maybe(fc.subarray(PRODUCTS)),
        minUnits: rarely(between(1, 7)),
        minQuantity: rarely(between(1, 4)),
        minSubtotal: rarely(amount),
        exclusive: rarely(fc.constant(true)).map(Boolean),
      }),
    )
    .map(([kind, conditions]) => ({
      ...{ code: null, codeKey: null, currency, from: null, until: null },
      ...{ maxUses: null, maxUsesPerCustomer: null, uses: 0, customerUses: 0 },
      ...kind,
      ...conditions,
    }));
  const method = fc
    .record({
      amount,
      freeFrom: rarely(amount),
      taxCategory: rarely(fc.constantFrom(...CATEGORIES)),
      isPickup: rarely(fc.constant(true)).map(Boolean),
    })
    .map(({ amount, ...fields }) => ({
      countries: [],
      currency,
      rates: [{ upToWeight: null, amount }],
      ...fields,
    }));
  const rate = fc
    .record({
      percent,
      category: fc.constantFrom('standard', 'reduced'),
      countryCode: maybe(fc.constantFrom(...COUNTRIES)),
      layer: between(1, 3),
    })
    .map((fields) => ({ regionKeys: [], postalKey: '', ...fields }));
  const selector = ({ category, countryCode, layer }) => `${category} ${countryCode} ${layer}`;

  return fc.record({
    now: fc.constant(0),
    shop: fc.constant(placeIn('AT')),
    pricesIncludeTax: fc.boolean(),
    products: fc
      .tuple(...PRODUCTS.map(() => product))
      .map((facts) => new Map(facts.map((it, n) => [PRODUCTS[n], it]))),
    fees: fc.array(fee, { maxLength: 3 }).map(numbered('fee')),
    discounts: fc.array(discount, { maxLength: 4 }).map(numbered('discount')),
    shippingMethods: fc.array(method, { minLength: 1, maxLength: 1 }).map(numbered('method')),
    taxRates: fc.uniqueArray(rate, { selector, maxLength: 7 }).map(numbered('rate')),
  });
}

const placeIn = (country_code) => ({ country_code, state: null, postal_code: null });

function purchaseIn(currency) {
  const line = fc.record({
    productId: fc.constantFrom(...PRODUCTS),
    price: amountIn(currency),
    quantity: fc.oneof({ arbitrary: between(1, 3), weight: 9 }, fc.constantFrom(1000, 10_000)),
    units: between(1, 8),
    guests: between(1, 4),
  });
  const address = maybe(fc.constantFrom(...COUNTRIES).map(placeIn));
  return fc.record({
    currency: fc.constant(currency),
    lines: fc.array(line, { maxLength: 6 }),
    shippingAddress: address,
    billingAddress: address,
    shippingMethodId: fc.option(fc.constant('method0')),
    codes: fc.constant([]),
  });
}

export const salesIn = (currency) => fc.record({ purchase: purchaseIn(currency), terms: termsIn(currency) });

export class Fraction {
  constructor(top, bottom = 1n) {
    [this.top, this.bottom] = [BigInt(top), BigInt(bottom)];
  }

  /** By its decimal digits, so that no float has a say. */
  static ofPercent(percent) {
    return new Fraction(percent.toFixed(4).replace('.', ''), 1_000_000);
  }

  static sum = (fractions) => fractions.reduce((a, b) => a.plus(b), new Fraction(0));

  plus = ({ top, bottom }) => new Fraction(this.top * bottom + top * this.bottom, this.bottom * bottom);
  times = ({ top, bottom }) => new Fraction(this.top * top, this.bottom * bottom);
  over = ({ top, bottom }) => new Fraction(this.top * bottom, this.bottom * top);
  floor = () => Number(this.top / this.bottom);
  ceiling = () => this.floor() + Number(this.top % this.bottom > 0n);
  halfUp = () => this.floor() + Number(2n * (this.top % this.bottom) >= this.bottom);
}

export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

export function modelFees({ productId, quantity, units, guests }, { fees }) {
  return fees
    .filter((fee) => fee.productId === productId)
    .map((fee) => {
      const nights = fee.perUnit ? Math.min(units, fee.maxUnits ?? units) : 1;
      const heads = fee.perGuest ? Math.max(guests - fee.afterGuests, 0) : 1;
      return { amount: fee.amount * quantity * nights * heads, category: fee.taxCategory };
    })
    .filter(({ amount }) => amount > 0);
}

/** The lines that a discount is for, or none if they fall short of its minimums. */
export function modelCovered({ productIds, minUnits, minQuantity, minSubtotal }, lines) {
  const covered = lines.filter(
    ({ productId, units }) => (!productIds || productIds.includes(productId)) && units >= minUnits,
  );
  const isEnough =
    total(covered.map(({ quantity }) => quantity)) >= minQuantity &&
    total(covered.map(({ price, quantity }) => price * quantity)) >= minSubtotal;
  return isEnough ? covered : [];
}

/**
 * Each rate's exact tax on the lines, given what is left of each after discounts, and on the shipping. Null if two parts of
 * the shipping have the same claim to its odd cent, which the rules leave open.
 */
export function modelTaxes({ shippingAddress, billingAddress }, terms, lines, shipping) {
  const [method] = terms.shippingMethods;
  const parcel = shipping.isPickup ? terms.shop : (shippingAddress ?? billingAddress ?? terms.shop);
  const ratesAt = ({ country_code }, category) =>
    [1, 2, 3].flatMap((layer) => {
      const inLayer = terms.taxRates.filter((rate) => rate.layer === layer && rate.category === category);
      return (
        inLayer.find((rate) => rate.countryCode === country_code) ??
        inLayer.find((rate) => !rate.countryCode) ??
        []
      );
    });
  const ratesOf = (line, category) => {
    const { isDated, requiresShipping, taxCategory } = terms.products.get(line.productId);
    const place = isDated
      ? terms.shop
      : requiresShipping
        ? parcel
        : (billingAddress ?? shippingAddress ?? terms.shop);
    return ratesAt(place, category ?? taxCategory);
  };

  const charges = lines.flatMap((line) => [
    [line.left, ratesOf(line)],
    ...modelFees(line, terms).map(({ amount, category }) => [amount, ratesOf(line, category)]),
  ]);
  if (shipping.amount > 0 && method.taxCategory) {
    charges.push([shipping.amount, ratesAt(parcel, method.taxCategory)]);
  } else if (shipping.amount > 0) {
    const shipped = lines.filter(({ productId }) => terms.products.get(productId).requiresShipping);
    const parts = shippingParts(shipping.amount, shipped, ratesOf);
    if (!parts) return null;
    charges.push(...parts);
  }

  const exact = new Map();
  for (const [amount, rates] of charges) {
    const within = terms.pricesIncludeTax ? rates.map(({ percent }) => Fraction.ofPercent(percent)) : [];
    const net = new Fraction(amount).over(Fraction.sum([new Fraction(1), ...within]));
    for (const { id, percent } of rates) {
      exact.set(id, net.times(Fraction.ofPercent(percent)).plus(exact.get(id) ?? new Fraction(0)));
    }
  }
  return exact;
}

function shippingParts(amount, shipped, ratesOf) {
  const valueOf = [(line) => line.left, (line) => line.price * line.quantity, (line) => line.quantity].find(
    (of) => total(shipped.map(of)) > 0,
  );
  const whole = BigInt(total(shipped.map(valueOf)));
  const keyOf = (line) =>
    ratesOf(line)
      .map(({ id }) => id)
      .join();
  const parts = [...new Set(shipped.map(keyOf))].map((key) => {
    const alike = shipped.filter((line) => keyOf(line) === key);
    const quota = BigInt(amount) * BigInt(total(alike.map(valueOf)));
    return { rates: ratesOf(alike[0]), floor: Number(quota / whole), remainder: quota % whole };
  });
  parts.sort((a, b) => Number(b.remainder - a.remainder));
  const odd = amount - total(parts.map(({ floor }) => floor));
  if (odd > 0 && parts[odd - 1].remainder === parts[odd].remainder) return null;
  return parts.map(({ rates, floor }, rank) => [floor + Number(rank < odd), rates]);
}
