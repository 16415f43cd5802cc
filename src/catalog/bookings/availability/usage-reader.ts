import { Injectable } from '@nestjs/common';
import { arrayOf, Database, epochMs as ms, statement } from '../../../platform/index.js';
import type { Busy } from '../../rules/peak-occupancy.js';
import type { Period } from '../../rules/period.js';
import { countsAt } from '../../stock/claims/liveness.js';

export interface UsedPeriod extends Omit<Busy, 'until'> {
  readonly id: string;
  /** Null if it has no end. */
  readonly until: number | null;
  readonly busyUntil: number | null;
  /** Null unless it is a hold. */
  readonly expiresAt: number | null;
  readonly referenceType: string | null;
  readonly referenceId: string | null;
}

export interface Closure extends Period {
  readonly id: string;
  readonly productId: string;
  readonly note: string | null;
}

export interface Usage {
  readonly claims: readonly UsedPeriod[];
  readonly blackouts: readonly Closure[];
}

const readUsage = statement<[ids: string[], from: Date, until: Date], Usage & { productId: string }>(`
  SELECT asked.id AS "productId",
    (SELECT coalesce(json_agg(json_build_object('id', id, 'from', ${ms('lower(busy)')}, 'until', ${ms('ends_at')},
        'busyUntil', ${ms('upper(busy)')}, 'quantity', quantity, 'expiresAt', ${ms('expires_at')},
        'referenceType', reference_type, 'referenceId', reference_id) ORDER BY lower(busy), seq), '[]')
      FROM claims c WHERE product_id = asked.id AND busy && tstzrange($2, $3) AND ${countsAt('c', 'now()')}) AS claims,
    (SELECT coalesce(json_agg(json_build_object('id', id, 'productId', product_id, 'from', ${ms('starts_at')},
        'until', ${ms('ends_at')}, 'note', note) ORDER BY starts_at), '[]')
      FROM blackouts WHERE product_id = asked.id AND ends_at > $2 AND starts_at < $3) AS blackouts
  FROM unnest(${arrayOf('uuid', '$1')}) AS asked (id)`);

/** What took and takes products' units in a period. Unlike the planner, it sees the past. */
@Injectable()
export class UsageReader {
  constructor(private readonly db: Database) {}

  async read(productIds: readonly string[], { from, until }: Period): Promise<(productId: string) => Usage> {
    const rows = await this.db.query(readUsage, [...new Set(productIds)], new Date(from), new Date(until));
    const byProduct = new Map(rows.map((row) => [row.productId, row]));
    return (productId) => byProduct.get(productId) ?? { claims: [], blackouts: [] };
  }
}
