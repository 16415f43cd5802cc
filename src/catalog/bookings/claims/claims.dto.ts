import { z } from 'zod';
import {
  commaList,
  invalid,
  line,
  ModelRefDto,
  ModelTypeName,
  MomentText,
  oneOf,
  PageQuery,
  Quantity,
  toDate,
  Uuid,
} from '../../../platform/index.js';
import { arrivalAt, departureAt, type LocalTimes } from '../../rules/stay.js';
import { CLAIM_STATUSES } from '../../stock/claims/claim.js';
import { Note } from '../../stock/ledger/ledger.dto.js';

export const NewClaimDto = z.strictObject({
  quantity: Quantity,
  from: MomentText.nullish(),
  until: MomentText.nullish(),
  reference: ModelRefDto.nullish(),
  note: Note,
  expires_at: MomentText.nullish(),
});
export type NewClaimDto = z.output<typeof NewClaimDto>;

export const UpdateClaimDto = z
  .strictObject({
    product_id: Uuid,
    from: MomentText.describe('Leaves the earlier nights where they are'),
    pinned: z.boolean(),
  })
  .partial();
export type UpdateClaimDto = z.output<typeof UpdateClaimDto>;

export const PeriodDto = z.strictObject({ from: MomentText.nullish(), until: MomentText.nullish() });
export type PeriodDto = z.output<typeof PeriodDto>;

/** Either end may be left open. */
export function boundsOf(period: PeriodDto, times: LocalTimes): [from: Date | null, until: Date | null] {
  const from = period.from ? toDate(arrivalAt(times, period.from), times.timeZone) : null;
  const until = period.until ? toDate(departureAt(times, period.until), times.timeZone) : null;
  if (from && until && until <= from) throw invalid('until', 'must be after from');
  return [from, until];
}

export const ReferenceQuery = z.object({ reference_type: ModelTypeName, reference_id: line(100) });
export type ReferenceQuery = z.output<typeof ReferenceQuery>;

export const ClaimQuery = PageQuery.extend({
  product_id: Uuid.optional().describe("A pool gives its items' claims"),
  ...ReferenceQuery.partial().shape,
  status: commaList(oneOf(CLAIM_STATUSES)).optional(),
  from: MomentText.optional(),
  until: MomentText.optional(),
});
export type ClaimQuery = z.output<typeof ClaimQuery>;
