import { randomUUID } from 'node:crypto';
import type { ModelRef } from '../../../platform/index.js';
import type { Lot } from '../../rules/allocation.js';
import type { Sellable } from '../../rules/sellable.js';
import { boundOf } from '../../rules/period.js';
import type { NewClaimRow } from './claims.queries.js';

/** Whom claims are for. With `expiresAt` they are held, and otherwise confirmed. */
export interface Holder {
  readonly reference: ModelRef | null;
  readonly lineId?: string;
  readonly expiresAt: Date | null;
  readonly note?: string | null;
  readonly pinned?: boolean;
}

/** A pool makes one claim a unit, so that each can move or be pinned by itself. */
export function claimRows(sellable: Sellable, { shares }: Lot, holder: Holder): NewClaimRow[] {
  return shares.flatMap(({ need, quantity }) => {
    const row = {
      product_id: need.part.id,
      via_id: sellable.kind === 'single' ? null : sellable.id,
      quantity: sellable.kind === 'pool' ? 1 : quantity,
      starts_at: new Date(need.period.from),
      ends_at: boundOf(need.period.until),
      busy_until: boundOf(need.busy.until),
      expires_at: holder.expiresAt,
      reference_type: holder.reference?.type ?? null,
      reference_id: holder.reference?.id ?? null,
      line_id: holder.lineId ?? null,
      note: holder.note ?? null,
      pinned: holder.pinned ?? false,
    };
    return Array.from({ length: quantity / row.quantity }, () => ({ id: randomUUID(), ...row }));
  });
}
