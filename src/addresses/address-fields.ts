import { z } from 'zod';
import type { Address } from './address.entity.js';

const Text = z.string().nullable();

/** What an address says, under the API's names. */
export const AddressFields = z.object({
  name: Text,
  company: Text,
  phone: Text,
  street: Text,
  street_extra: Text,
  building: Text,
  floor: Text,
  room: Text,
  postal_code: Text,
  city: Text,
  state: Text,
  county: Text,
  country_code: Text,
  latitude: z.number().nullable(),
  longitude: z.number().nullable(),
  altitude: z.number().nullable(),
  notes: Text,
  meta: z.record(z.string(), z.unknown()).nullable(),
});
export type AddressFields = z.output<typeof AddressFields>;

/** Each field in its place. One that isn't given keeps its `old` value, or is null. */
export function completeFields(given: Partial<AddressFields>, old?: AddressFields): AddressFields {
  const entries = AddressFields.keyof().options.map((name) => [
    name,
    given[name] === undefined ? (old?.[name] ?? null) : given[name],
  ]);
  return Object.fromEntries(entries) as AddressFields;
}

export function fieldsOf(address: Address): AddressFields {
  return {
    name: address.name,
    company: address.company,
    phone: address.phone,
    street: address.street,
    street_extra: address.streetExtra,
    building: address.building,
    floor: address.floor,
    room: address.room,
    postal_code: address.postalCode,
    city: address.city,
    state: address.state,
    county: address.county,
    country_code: address.countryCode,
    latitude: address.latitude,
    longitude: address.longitude,
    altitude: address.altitude,
    notes: address.notes,
    meta: address.meta && { ...address.meta },
  };
}
