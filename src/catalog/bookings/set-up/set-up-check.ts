import { isDeepStrictEqual } from 'node:util';
import { costOf, type Rate, type Tariff } from '../../rules/tariff.js';
import { isUsablePart, type Sellable, type Part } from '../../rules/sellable.js';
import { STANDARD } from '../../rules/tax-category.js';

export interface SetUpFault {
  readonly code: string;
  readonly message: string;
}

export interface SetUpReport {
  readonly valid: boolean;
  readonly errors: SetUpFault[];
  readonly warnings: SetUpFault[];
}

type Check = [isFound: boolean, code: string, message: string];

/** The other products that bear on a product's set-up. */
export interface RelatedProducts {
  /** Those that have it as an item. */
  readonly pools: readonly Sellable[];
  readonly items: readonly Sellable[];
  readonly variants: readonly Part[];
}

/** What would keep a product from being booked or sold as its owner expects. It only reports. */
export function checkSetUp(
  sellable: Sellable,
  { pools, items, variants }: RelatedProducts,
  currency: string,
): SetUpReport {
  const isPriced = ({ tariffs }: Part): boolean => tariffs[currency] !== undefined;
  const errors = found(
    sellable.kind === 'pool' ? poolChecks(sellable, isPriced) : bookingChecks(sellable, isPriced),
  );
  const warnings = found([
    ...sellable.parts.flatMap(partChecks),
    ...(sellable.kind === 'pool' ? sellable.parts.flatMap((item) => rateChecks(sellable, item)) : []),
    ...pools.flatMap((pool) => rateChecks(pool, sellable)),
    ...items.flatMap((item) => termChecks(sellable, item)),
    ...(sellable.type === 'variation' ? [sellable] : variants).flatMap(variantChecks),
    ...(pools.length === 0 ? [timeOfDayCheck(sellable)] : []),
  ]);
  return { valid: errors.length === 0, errors, warnings };
}

/** A day is priced by the date on which it starts, so one from 23:59 is charged as the day before. */
function timeOfDayCheck(sellable: Sellable): Check {
  const { unit, checkTimes, openingHours } = sellable.rules;
  const priced = sellable.kind === 'pool' ? [sellable, ...sellable.parts] : [sellable];
  const hasRates = priced.some(({ tariffs }) =>
    Object.values(tariffs).some((tariff) => tariff?.rates.length),
  );
  return [
    hasRates && unit === 'day' && !checkTimes && !openingHours,
    'rates_without_check_in',
    `${sellable.name} has seasonal rates and takes any time of day, so a stay from 23:59 to 23:59 can dodge a dear night. ` +
      'Set booking.check_in and booking.check_out.',
  ];
}

function partChecks(part: Part): Check[] {
  return [
    [part.stock === 0, 'item_no_stock', `${part.name} has no stock.`],
    [!isUsablePart(part), 'item_hidden', `${part.name} can't be had, because it is hidden or has no master.`],
  ];
}

/** A `fixed` pool charges its own rates, whatever its items cost. */
function rateChecks(pool: Sellable, item: Part): Check[] {
  if (pool.strategy === 'fixed') return [];
  return Object.entries(pool.tariffs).map(([currency, tariff]) => [
    tariff?.rates.some((rate) => hides(item.tariffs[currency], rate)) ?? false,
    'item_hides_rate',
    `${item.name} has its own price in ${currency}, which hides the seasonal rates of ${pool.name}. ` +
      'Give it those rates too, or remove its price.',
  ]);
}

/** A price for every date comes before the pool's rate. That is no surprise where the item has its own for those dates. */
function hides(own: Tariff | undefined, rate: Rate): boolean {
  if (!own || costOf([own], null) === null) return false;
  return !own.rates.some((other) => isDeepStrictEqual({ ...other, amount: rate.amount }, rate));
}

/** What is booked through a pool goes by the pool's own terms, whichever item it gets. */
function termChecks(pool: Sellable, item: Sellable): Check[] {
  return [
    [
      item.taxCategory !== STANDARD && item.taxCategory !== pool.taxCategory,
      'item_tax_category_differs',
      `${item.name} is taxed as ${item.taxCategory}, but as ${pool.taxCategory} when it is booked through ${pool.name}.`,
    ],
    [
      item.maxGuests < pool.maxGuests,
      'item_takes_fewer_guests',
      `${item.name} has a max_guests of ${item.maxGuests}, and ${pool.name} lets more book it. Give the pool that limit too.`,
    ],
  ];
}

function variantChecks({ name, sku, stock }: Part): Check[] {
  const variant = `The variant ${sku ?? name}`;
  return [
    [stock === Infinity, 'variant_stock_not_managed', `${variant} has no stock set, so it never runs out.`],
    [stock === 0, 'variant_no_stock', `${variant} has no stock.`],
  ];
}

function bookingChecks(sellable: Sellable, isPriced: (part: Part) => boolean): Check[] {
  const { name, type, kind, stock } = sellable;
  if (type !== 'booking') return [];
  return [
    [
      kind === 'single' && stock === Infinity,
      'stock_not_managed',
      `${name} doesn't manage its stock, so it never runs out.`,
    ],
    [stock === 0, 'no_stock', `${name} has no stock.`],
    [!isPriced(sellable), 'no_price', `${name} has no price.`],
  ];
}

function poolChecks(pool: Sellable, isPriced: (part: Part) => boolean): Check[] {
  const { name, parts, strategy } = pool;
  const kinds = new Set(parts.map(({ type }) => type === 'booking'));
  return [
    [parts.length === 0, 'no_items', `${name} has no items.`],
    [kinds.size > 1, 'mixed_item_types', `${name} has both items that are booked and items that are sold.`],
    [strategy === 'fixed' && !isPriced(pool), 'no_price', `${name} charges its own price, and has none.`],
    ...parts.flatMap((item): Check[] => [
      [
        item.stock === Infinity,
        'item_stock_not_managed',
        `${item.name} doesn't manage its stock, so it never runs out.`,
      ],
      [
        !isPriced(item) && !isPriced(pool),
        'item_no_price',
        `${item.name} has no price, and neither has ${name}.`,
      ],
    ]),
  ];
}

function found(checks: Check[]): SetUpFault[] {
  return checks.filter(([isFound]) => isFound).map(([, code, message]) => ({ code, message }));
}
