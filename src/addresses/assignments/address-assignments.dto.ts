import { z } from 'zod';
import { line, Meta, PageQuery, Uuid } from '../../platform/index.js';
import { optionalText } from '../addresses.dto.js';

const Role = line(100);

export const NewAddressAssignmentDto = z.strictObject({
  address_link_id: Uuid,
  role: Role.nullish(),
  label: optionalText().optional(),
  meta: Meta.nullish(),
});
export type NewAddressAssignmentDto = z.output<typeof NewAddressAssignmentDto>;

export const UpdateAddressAssignmentDto = NewAddressAssignmentDto.partial();
export type UpdateAddressAssignmentDto = z.output<typeof UpdateAddressAssignmentDto>;

export const AddressAssignmentQuery = PageQuery.extend({ role: Role.optional() });
export type AddressAssignmentQuery = z.output<typeof AddressAssignmentQuery>;
