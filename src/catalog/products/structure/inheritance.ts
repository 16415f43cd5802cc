/** How a variant reads through its master, and a master through its variants. */
import { LISTED_STATES, type ProductState } from '../../rules/product-kinds.js';
import type { PriceColumns, ProductRow } from '../products.queries.js';

const ONE_BY_ONE = [
  'name',
  'excerpt',
  'description',
  'weight',
  'height',
  'width',
  'length',
  'max_per_cart',
] as const;
/** Where neither has set one of these, both have the default, and nothing is inherited. */
const DEFAULTED = ['tax_category', 'requires_shipping'] as const;
const SALE = ['sale_price', 'sale_from', 'sale_until'] as const;

/** As `with_inherited` has it in SQL. A variant with a price of its own inherits none of them. */
function priceGaps({ price, original_price, sale_price }: PriceColumns): (keyof PriceColumns)[] {
  if (price !== null) return [];
  return [
    'price',
    ...(original_price === null ? (['original_price'] as const) : []),
    ...(sale_price === null ? SALE : []),
  ];
}

/** The variant with its gaps filled from its master, and the names of the fields that were. */
export function inherit(variant: ProductRow, master: ProductRow): { row: ProductRow; inherited: string[] } {
  const gaps = [
    ...ONE_BY_ONE.filter((field) => variant[field] === null),
    ...DEFAULTED.filter((field) => variant[field] === null && master[field] !== null),
    ...priceGaps(variant),
    ...(variant.images.length === 0 ? (['images'] as const) : []),
  ];
  const row: ProductRow = {
    ...variant,
    ...Object.fromEntries(gaps.map((field) => [field, master[field]])),
    current_price: variant.current_price ?? master.current_price,
    properties: { ...master.properties, ...variant.properties },
    category_ids: master.category_ids,
  };

  const inherited: string[] = gaps;
  if (variant.own_state === null) inherited.push('state');
  const ownProperties = Object.keys(variant.properties).length;
  if (ownProperties === 0 || ownProperties < Object.keys(row.properties).length) inherited.push('properties');
  return { row, inherited };
}

/** Whether its master shows it and matches through it. A master that is itself unlisted keeps its variants. */
export function isOffered({ own_state }: Pick<ProductRow, 'own_state'>): boolean {
  return own_state === null || LISTED_STATES.includes(own_state);
}

/** `isOffered`, in SQL. */
export function offered(variant: string): string {
  return `coalesce(${variant}.state, 'active') IN ('${LISTED_STATES.join("', '")}')`;
}

/** A hidden master is not among these: it shows admins the stock that it will have once it is published. */
const OFF_SALE: readonly ProductState[] = ['unavailable', 'retired'];

function isActive({ own_state }: ProductRow): boolean {
  return (own_state ?? 'active') === 'active';
}

/** Whether its units count as its master's. */
function isForSale(variant: ProductRow, master: ProductRow): boolean {
  return isActive(variant) && !OFF_SALE.includes(master.state);
}

/** `isForSale`, in SQL. */
export function forSale(variant: string, master: string): string {
  return `coalesce(${variant}.state, 'active') = 'active' AND ${master}.state NOT IN ('${OFF_SALE.join("', '")}')`;
}

/** The master with its variants' stock and sales, the lowest price that can be paid, and the range of their prices. */
export function sumUp(
  master: ProductRow,
  variants: readonly ProductRow[],
): { row: ProductRow; priceRange: { min: number; max: number } | null } {
  const rangeOf = (some: readonly ProductRow[]): { min: number; max: number } | null => {
    const prices = some.flatMap((variant) => variant.current_price ?? master.current_price ?? []);
    return prices.length > 0 ? { min: Math.min(...prices), max: Math.max(...prices) } : null;
  };
  const priceRange = rangeOf(variants.filter(isOffered));
  const active = variants.filter(isActive);
  // Like any product, a master that can't be bought at all still shows a price.
  const payable =
    rangeOf(active.filter((variant) => variant.available !== 0)) ?? rangeOf(active) ?? priceRange;
  const available = variants
    .filter((variant) => isForSale(variant, master))
    .reduce((sum, variant) => sum + (variant.available ?? Infinity), 0);
  const saleTimes = variants.flatMap(({ last_sale_at }) => last_sale_at ?? []);
  const row = {
    ...master,
    current_price: payable?.min ?? master.current_price,
    available: available === Infinity ? null : available,
    units_sold: variants.reduce((sum, variant) => sum + variant.units_sold, 0),
    last_sale_at: saleTimes.length > 0 ? Math.max(...saleTimes) : null,
  };
  return { row, priceRange };
}
