import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  Database,
  decodeCursor,
  type Page,
  PlatformSettings,
  Problem,
  toPage,
  unprepared,
} from '../../../platform/index.js';
import { lookupIdsOf } from '../../rules/sellable.js';
import { type Claim, CLAIM_COLUMNS, type ClaimStatus } from '../../stock/claims/claim.js';
import { lapsedAt } from '../../stock/claims/liveness.js';
import { requireSellable, SnapshotReader } from '../../stock/snapshots/snapshot-reader.js';
import { boundsOf, type ClaimQuery } from './claims.dto.js';

type Filter = [
  productIds: string[] | null,
  viaId: string | null,
  referenceType: string | null,
  referenceId: string | null,
  statuses: ClaimStatus[] | null,
  from: Date | null,
  until: Date | null,
];

/** A lapsed hold reads as expired before the scheduled job has recorded it. */
const STATUS = `CASE WHEN ${lapsedAt('c', 'now()')} THEN 'expired' ELSE c.status END`;
const COLUMNS = CLAIM_COLUMNS.replace('c.status', `${STATUS} AS status`);

const MATCHING = `claims c
  WHERE ($1::uuid[] IS NULL OR c.product_id = ANY($1) OR c.via_id = $2)
    AND ($3::text IS NULL OR c.reference_type = $3) AND ($4::text IS NULL OR c.reference_id = $4)
    AND ($5::text[] IS NULL OR ${STATUS} = ANY($5))
    AND ($6::timestamptz IS NULL OR c.ends_at IS NULL OR c.ends_at > $6)
    AND ($7::timestamptz IS NULL OR lower(c.busy) < $7)`;

const listClaims = unprepared<[...Filter, after: number, limit: number], Claim>(
  `SELECT ${COLUMNS} FROM ${MATCHING} AND c.seq > $8 ORDER BY c.seq LIMIT $9`,
);
const countClaims = unprepared<Filter, { total: number }>(`SELECT count(*) AS total FROM ${MATCHING}`);
const readClaim = unprepared<[id: string], Claim>(`SELECT ${COLUMNS} FROM claims c WHERE id = $1`);

/** Claims as staff look them up. */
@Injectable()
export class ClaimList {
  constructor(
    private readonly db: Database,
    private readonly snapshots: SnapshotReader,
    private readonly settings: PlatformSettings,
  ) {}

  async get(id: string): Promise<Claim> {
    const claim = await this.db.first(readClaim, id);
    if (!claim) throw new Problem('claim_not_found', `There is no claim ${id}.`);
    return claim;
  }

  async list(query: ClaimQuery): Promise<Page<Claim>> {
    const filter = await this.filterOf(query);
    const after = decodeCursor(query.cursor, z.int()) ?? 0;
    const total = query.with_total ? (await this.db.one(countClaims, ...filter)).total : undefined;
    return toPage(
      await this.db.query(listClaims, ...filter, after, query.limit + 1),
      query.limit,
      ({ seq }) => seq,
      total,
    );
  }

  private async filterOf(query: ClaimQuery): Promise<Filter> {
    const { product_id: id, reference_type = null, reference_id = null, status = null } = query;
    const sellable = id ? requireSellable(await this.snapshots.read([id]), id) : null;
    const productIds = sellable && lookupIdsOf(sellable);
    const times = sellable?.rules ?? { timeZone: this.settings.SHOP_TIME_ZONE, checkTimes: null };
    return [productIds, id ?? null, reference_type, reference_id, status, ...boundsOf(query, times)];
  }
}
