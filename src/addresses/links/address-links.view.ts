import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import { AddressView, addressView } from '../addresses.view.js';
import { ADDRESS_LINK_TYPES, type AddressLink } from './address-link.entity.js';

export const AddressLinkView = z
  .object({
    id: Uuid,
    type: z.enum(ADDRESS_LINK_TYPES),
    label: z.string().nullable(),
    is_primary: z.boolean(),
    active_from: Timestamp.nullable(),
    active_until: Timestamp.nullable(),
    meta: AddressView.shape.meta,
    address: AddressView,
  })
  .meta({ id: 'AddressLink' });
export type AddressLinkView = z.output<typeof AddressLinkView>;

export function addressLinkView(link: AddressLink): AddressLinkView {
  return {
    id: link.id,
    type: link.type,
    label: link.label,
    is_primary: link.isPrimary,
    active_from: iso(link.activeFrom),
    active_until: iso(link.activeUntil),
    meta: link.meta && { ...link.meta },
    address: addressView(link.address),
  };
}
