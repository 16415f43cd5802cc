import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import { AddressFields, fieldsOf } from './address-fields.js';
import { addressLines } from './address-lines.js';
import type { Address } from './address.entity.js';
import { coordinatesOf, formatDecimal, formatDms } from './geo/coordinates.js';

export const FormattedView = z
  .object({
    line: z.string(),
    lines: z.array(z.string()),
    coordinates: z.string().nullable(),
    dms: z.string().nullable(),
  })
  .meta({ id: 'FormattedAddress' });
export type FormattedView = z.output<typeof FormattedView>;

export function formattedView(fields: AddressFields): FormattedView {
  const lines = addressLines(fields);
  const place = coordinatesOf(fields);
  return {
    line: lines.join(', '),
    lines,
    coordinates: place && formatDecimal(place),
    dms: place && formatDms(place),
  };
}

export const AddressView = z
  .object({
    id: Uuid,
    ...AddressFields.shape,
    formatted: FormattedView,
    created_at: Timestamp,
    updated_at: Timestamp,
    deleted_at: Timestamp.nullable(),
  })
  .meta({ id: 'Address' });
export type AddressView = z.output<typeof AddressView>;

export function addressView(address: Address): AddressView {
  const fields = fieldsOf(address);
  return {
    id: address.id,
    ...fields,
    formatted: formattedView(fields),
    created_at: iso(address.createdAt),
    updated_at: iso(address.updatedAt),
    deleted_at: iso(address.deletedAt),
  };
}
