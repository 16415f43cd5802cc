import { least, millionths, roundHalfUp, spread, sum, WHOLE } from '../arithmetic.js';
import type { DiscountTotal } from '../breakdown.js';
import type { Item, Purchase, Values } from '../purchase.js';
import type { Terms } from '../terms.js';
import {
  codeKeyOf,
  covers,
  type DiscountRule,
  type Refusal,
  refusalOf,
  unknownCode,
} from './discount-rules.js';

/** What one discount saves, which is never nothing. */
export interface Reduction {
  readonly discount: DiscountRule;
  readonly shares: Values;
  readonly shippingSaved: bigint;
}

/** What is left to pay for the items and their shipping under some discounts. */
export interface Deal {
  readonly reductions: readonly Reduction[];
  readonly values: Values;
  readonly shipping: bigint;
}

type ShippingCost = (values: Values) => bigint;

/**
 * The cheapest of the discounts that go together and each exclusive one alone. Shipping counts too, since a discount can
 * take the goods below what ships for free.
 */
export function bestDeal(
  { currency }: Purchase,
  items: readonly Item[],
  { discounts, now }: Terms,
  shippingOf: ShippingCost,
): Deal {
  const fitting = discounts.filter((discount) => !refusalOf(discount, items, currency, now));
  const together = dealOf(
    fitting.filter(({ exclusive }) => !exclusive),
    items,
    shippingOf,
  );
  return fitting
    .filter(({ exclusive }) => exclusive)
    .map((discount) => dealOf([discount], items, shippingOf))
    .reduce((best, deal) => (costOf(deal) < costOf(best) ? deal : best), together);
}

function costOf({ values, shipping }: Deal): bigint {
  return sum(values, ([, value]) => value) + shipping;
}

/** Percentages first and then amounts, oldest first, each on what is left. */
function dealOf(discounts: readonly DiscountRule[], items: readonly Item[], shippingOf: ShippingCost): Deal {
  const ofType = (type: DiscountRule['type']): DiscountRule[] => discounts.filter((it) => it.type === type);
  const values = new Map(items.map((item) => [item, item.subtotal]));
  const valueOf = (item: Item): bigint => values.get(item) ?? 0n;
  const reductions: Reduction[] = [];
  for (const discount of [...ofType('percent'), ...ofType('amount')]) {
    const covered = items.filter((item) => covers(discount, item));
    const amount = amountOff(discount, sum(covered, valueOf));
    if (amount === 0n) continue;
    const shares = spread(amount, covered, valueOf);
    for (const [item, share] of shares) values.set(item, valueOf(item) - share);
    reductions.push({ discount, shares, shippingSaved: 0n });
  }

  const [shipping, [waiver]] = [shippingOf(values), ofType('free_shipping')];
  if (!waiver || shipping === 0n) return { reductions, values, shipping };
  reductions.push({ discount: waiver, shares: new Map(), shippingSaved: shipping });
  return { reductions, values, shipping: 0n };
}

function amountOff({ type, value }: DiscountRule, cost: bigint): bigint {
  return type === 'percent'
    ? roundHalfUp(cost * millionths(value ?? 0), WHOLE)
    : least(BigInt(value ?? 0), cost);
}

/** The discounts that the deal uses, and then each entered code that it doesn't, with the reason. */
export function discountTotals(
  deal: Deal,
  { codes, currency }: Purchase,
  items: readonly Item[],
  terms: Terms,
): DiscountTotal[] {
  const used = deal.reductions.map(({ discount: { id, name, code }, shares, shippingSaved }) => {
    const amount = Number(sum(shares, ([, share]) => share));
    return { id, name, code, amount, shippingSaved: Number(shippingSaved), reason: null };
  });
  const idle = codes.flatMap((entered) => {
    const discount = terms.discounts.find(({ codeKey }) => codeKey === codeKeyOf(entered.code));
    if (used.some(({ id }) => id === discount?.id)) return [];
    const reason = discount
      ? (refusalOf(discount, items, currency, terms.now) ?? savesNothing(discount, deal))
      : unknownCode(entered.code);
    const { id, name, code } = discount ?? entered;
    return { id, name, code, amount: 0, shippingSaved: 0, reason };
  });
  return [...used, ...idle];
}

function savesNothing({ name, type, exclusive }: DiscountRule, { reductions }: Deal): Refusal {
  const rivals = reductions
    .filter(({ discount }) => exclusive || discount.exclusive)
    .map(({ discount }) => discount.name);
  const detail =
    rivals.length > 0
      ? `${name} can't be combined with ${rivals.join(' and ')}. The cart has the better deal.`
      : `${name} saves nothing, ${type === 'free_shipping' ? 'since the cart has no shipping to pay' : 'as the cart stands'}.`;
  return { code: 'discount_saves_nothing', detail };
}
