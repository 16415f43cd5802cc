import { z } from 'zod';
import { Uuid } from '../../platform/index.js';
import { NewAddressDto } from '../addresses.dto.js';

/** An address's fields, or `{link_id}`. It is one object rather than a union, so that errors name their field. */
export const AddressSourceDto = NewAddressDto.safeExtend({ link_id: Uuid.optional() }).refine(
  ({ link_id, ...fields }) => link_id === undefined || Object.keys(fields).length === 0,
  { path: ['link_id'], error: "must not be given together with an address's fields" },
);
export type AddressSourceDto = z.output<typeof AddressSourceDto>;
