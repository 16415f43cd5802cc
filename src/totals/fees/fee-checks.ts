import { Injectable } from '@nestjs/common';
import { Database, Doctor, type Finding, statement } from '../../platform/index.js';

const MAX_FINDINGS = 20;

const poolsWithoutFees = statement<[], { name: string | null }>(`
  SELECT name FROM products pool
  WHERE id IN (SELECT r.product_id FROM fees JOIN product_relations r ON r.related_id = fees.product_id AND r.type = 'single')
    AND NOT EXISTS (SELECT FROM fees WHERE product_id = pool.id)
  ORDER BY seq LIMIT ${MAX_FINDINGS}`);

const currenciesWithoutFees = statement<[], { name: string | null; currency: string }>(`
  SELECT coalesce(p.name, p.sku) AS name, price.currency FROM products p JOIN product_prices price ON price.product_id = p.id
  WHERE p.id IN (SELECT product_id FROM fees) AND NOT EXISTS (SELECT FROM fees WHERE product_id = p.id AND currency = price.currency)
  ORDER BY p.seq, price.currency LIMIT ${MAX_FINDINGS}`);

/** Finds ways to buy a product that miss its fees. */
@Injectable()
export class FeeChecks {
  constructor(db: Database, doctor: Doctor) {
    doctor.add(async () => [
      ...(await db.query(poolsWithoutFees)).map(({ name }) =>
        missed(
          `The items of ${name} have fees, which aren't charged for what is booked through the pool.`,
          'Add them to the pool.',
        ),
      ),
      ...(await db.query(currenciesWithoutFees)).map(({ name, currency }) =>
        missed(
          `${name} has a price in ${currency}, and none of its fees is in that currency.`,
          `Add them in ${currency} too.`,
        ),
      ),
    ]);
  }
}

function missed(message: string, fix: string): Finding {
  return { code: 'fees_missed', severity: 'warning', message, setting: null, fix };
}
