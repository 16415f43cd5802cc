import { z } from 'zod';
import { BooleanText, Meta, MomentText, oneOf, PageQuery, Uuid } from '../../platform/index.js';
import { blankable, NewAddressDto, optionalText } from '../addresses.dto.js';
import { ADDRESS_LINK_TYPES } from './address-link.entity.js';

export const AddressLinkType = oneOf(ADDRESS_LINK_TYPES);

export const UpdateAddressLinkDto = z
  .strictObject({
    type: AddressLinkType,
    label: optionalText(),
    is_primary: z.boolean(),
    active_from: blankable(MomentText),
    active_until: blankable(MomentText),
    meta: Meta.nullable(),
  })
  .partial();
export type UpdateAddressLinkDto = z.output<typeof UpdateAddressLinkDto>;

export const NewAddressLinkDto = UpdateAddressLinkDto.extend({
  address: NewAddressDto.optional(),
  address_id: Uuid.optional(),
})
  .refine(({ address, address_id }) => address ?? address_id, {
    path: ['address'],
    error: 'is required, unless address_id is given',
  })
  .refine(({ address, address_id }) => !(address && address_id), {
    path: ['address_id'],
    error: 'must not be given together with address',
  });
export type NewAddressLinkDto = z.output<typeof NewAddressLinkDto>;

export const AddressLinkQuery = PageQuery.extend({
  type: AddressLinkType.optional(),
  primary: BooleanText.optional(),
  active: BooleanText.optional(),
});
export type AddressLinkQuery = z.output<typeof AddressLinkQuery>;
