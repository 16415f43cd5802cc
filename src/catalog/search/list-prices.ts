import { MAX_AMOUNT } from '../../platform/index.js';
import type { Bind, Criteria } from './list-filters.js';

/** SQL for rows of `product_id`, `seq` and `lowest`. */
export type PriceSource = (bind: Bind) => string;

/**
 * The products that have a price at this moment, within the range if there is one. They come in parts that
 * don't overlap, because each can be read from an index in order, and their union can't.
 */
export function priceSources({ currency, priceRange, summaries }: Criteria): PriceSource[] {
  const { min = 0, max = Infinity } = priceRange ?? {};
  const current: PriceSource = (bind) => `
    SELECT product_id, seq, lowest FROM listed_prices WHERE currency = ${bind(currency, 'text')}
    AND starts_at <= statement_timestamp() AND ends_at > statement_timestamp()`;
  const within: PriceSource = (bind) =>
    `${current(bind)} AND lowest BETWEEN ${bind(min, 'bigint')} AND ${bind(max, 'bigint')}`;
  const mastersReachingUp: PriceSource = (bind) =>
    `${current(bind)} AND lowest < ${bind(min, 'bigint')} AND highest >= ${bind(min, 'bigint')}`;
  const mastersReachingDown: PriceSource = (bind) =>
    `${current(bind)} AND lowest > ${bind(max, 'bigint')} AND lowest_unavailable <= ${bind(max, 'bigint')}`;

  const priced = [...summaries].filter(
    ([, { currentPrice: price }]) => price !== null && price >= min && price <= max,
  );
  const pools: PriceSource = (bind) => {
    const ids = bind(
      priced.map(([id]) => id),
      'uuid[]',
    );
    const amounts = bind(
      priced.map(([, { currentPrice }]) => currentPrice),
      'bigint[]',
    );
    return `SELECT id AS product_id, seq, lowest FROM unnest(${ids}, ${amounts}) AS summary (id, lowest)
      JOIN products USING (id) WHERE type = 'pool'`;
  };

  return [
    priceRange ? within : current,
    ...(min > 0 ? [mastersReachingUp] : []),
    ...(max < MAX_AMOUNT ? [mastersReachingDown] : []),
    ...(priced.length > 0 ? [pools] : []),
  ];
}
