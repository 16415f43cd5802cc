import type { z } from 'zod';
import { AddressFields, completeFields } from '../address-fields.js';
import { FormattedView, formattedView } from '../addresses.view.js';
import type { AddressCopy } from './address-copies.service.js';

export const AddressCopyView = AddressFields.extend({ formatted: FormattedView }).meta({ id: 'AddressCopy' });
export type AddressCopyView = z.output<typeof AddressCopyView>;

export function addressCopyView(copy: AddressCopy): AddressCopyView {
  const fields = completeFields(copy);
  return { ...fields, formatted: formattedView(fields) };
}
