import { statement } from '../../platform/index.js';

export interface PriceRow {
  currency: string;
  unit_amount: number;
  original_amount: number | null;
  sale_unit_amount: number | null;
  sale_from: Date | null;
  sale_until: Date | null;
  current_amount: number;
  inherited: boolean;
}

/** A product's prices, with its master's where it has none. A sale that has no price to go with is left out. */
export const pricesOf = statement<[productId: string], PriceRow>(`
  SELECT DISTINCT ON (price.currency) price.currency, price.unit_amount, price.original_amount,
         price.sale_unit_amount, price.sale_from, price.sale_until,
         amount_at(price, statement_timestamp()) AS current_amount, price.product_id <> p.id AS inherited
  FROM products p JOIN product_prices stored ON stored.product_id IN (p.id, p.master_id), with_inherited(stored) price
  WHERE p.id = $1 AND price.unit_amount IS NOT NULL ORDER BY price.currency, inherited`);

/** For products that stop being variants, and so have no price to inherit in any currency. */
export const dropPartialPrices = statement<[productIds: string[]]>(
  'DELETE FROM product_prices WHERE product_id = ANY($1::uuid[]) AND unit_amount IS NULL',
);

export const anyPrices = statement<[], { exist: boolean }>(
  'SELECT EXISTS (SELECT FROM product_prices) OR EXISTS (SELECT FROM seasonal_rates) AS exist',
);
