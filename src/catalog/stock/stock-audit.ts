import { Injectable } from '@nestjs/common';
import { Database, statement } from '../../platform/index.js';
import { liveAt } from './claims/liveness.js';

export interface AuditFinding {
  productId: string;
  code: 'ledger_mismatch' | 'overclaimed' | 'claimed_in_blackout';
  message: string;
}

/** One statement, so one snapshot: it can run while the shop is busy. It shares no logic with the planner. */
const audit = statement<[], { products: number; findings: AuditFinding[] }>(`
  WITH checked AS (
    SELECT p.id, coalesce(p.name, p.sku, p.id::text) AS name, p.stock, coalesce(ledger.total, 0) AS ledger,
      CASE WHEN p.manage_stock THEN peak_claimed(p.id, clock_timestamp()) END AS claimed,
      (SELECT min(c.id::text) FROM blackouts b JOIN claims c ON c.product_id = b.product_id
        WHERE b.product_id = p.id AND b.ends_at > clock_timestamp() AND c.busy && tstzrange(b.starts_at, b.ends_at)
          AND ${liveAt('c', 'clock_timestamp()')}) AS intruder
    FROM products p
    LEFT JOIN (SELECT product_id, sum(change) AS total FROM stock_entries GROUP BY 1) AS ledger ON product_id = p.id)
  SELECT (SELECT count(*) FROM checked) AS products,
    coalesce(json_agg(json_build_object('productId', id, 'code', code, 'message', message) ORDER BY name), '[]') AS findings
  FROM checked, LATERAL (VALUES
    (stock <> ledger, 'ledger_mismatch', format('%s has a stock of %s, but its ledger adds up to %s.', name, stock, ledger)),
    (claimed > stock, 'overclaimed', format('%s has a stock of %s, but up to %s are claimed.', name, stock, claimed)),
    (intruder IS NOT NULL, 'claimed_in_blackout', format('%s has the live claim %s in a blackout.', name, intruder))
  ) AS finding (holds, code, message) WHERE holds`);

/** Proves from the tables that stock is its ledger's sum, and that no instant from now on is claimed beyond it. */
@Injectable()
export class StockAudit {
  constructor(private readonly db: Database) {}

  run(): Promise<{ products: number; findings: AuditFinding[] }> {
    return this.db.one(audit);
  }
}
