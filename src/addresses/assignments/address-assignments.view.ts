import { z } from 'zod';
import { Uuid } from '../../platform/index.js';
import { AddressView, addressView } from '../addresses.view.js';
import type { AddressAssignment } from './address-assignment.entity.js';

export const AddressAssignmentView = z
  .object({
    id: Uuid,
    address_link_id: Uuid,
    role: z.string().nullable().meta({ description: 'Null only if the assignment was given no role' }),
    label: z.string().nullable(),
    meta: AddressView.shape.meta,
    address: AddressView,
  })
  .meta({ id: 'AddressAssignment' });
export type AddressAssignmentView = z.output<typeof AddressAssignmentView>;

export function addressAssignmentView(assignment: AddressAssignment): AddressAssignmentView {
  const { id, link, role, label, meta } = assignment;
  return {
    id,
    address_link_id: link.id,
    role,
    label,
    meta: meta && { ...meta },
    address: addressView(link.address),
  };
}
