import { z } from 'zod';
import {
  commaList,
  line,
  ModelRefDto,
  ModelTypeName,
  MomentText,
  oneOf,
  PageQuery,
  Quantity,
  Uuid,
} from '../../../platform/index.js';
import { CLAIM_STATUSES } from './claim.js';

export const Note = z.string().max(2000).nullish();

export const NewClaimDto = z.strictObject({
  quantity: Quantity,
  from: MomentText.nullish(),
  until: MomentText.nullish(),
  reference: ModelRefDto.nullish(),
  note: Note,
  expires_at: MomentText.nullish(),
});
export type NewClaimDto = z.output<typeof NewClaimDto>;

export const UpdateClaimDto = z.strictObject({ product_id: Uuid, pinned: z.boolean() }).partial();
export type UpdateClaimDto = z.output<typeof UpdateClaimDto>;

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
