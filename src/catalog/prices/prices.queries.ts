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

/** A product's prices, with its master's in the currencies where it has none. */
export const pricesOf = statement<[productId: string], PriceRow>(`
  SELECT DISTINCT ON (currency) currency, unit_amount, original_amount, sale_unit_amount, sale_from, sale_until,
         price_at(price, statement_timestamp()) AS current_amount, price.product_id <> p.id AS inherited
  FROM products p JOIN product_prices price ON price.product_id IN (p.id, p.master_id)
  WHERE p.id = $1 ORDER BY currency, inherited`);

export const anyPrices = statement<[], { exist: boolean }>(
  'SELECT EXISTS (SELECT FROM product_prices) OR EXISTS (SELECT FROM seasonal_rates) AS exist',
);
