import { slugOf } from '../platform/index.js';
import type { AddressFields } from './address-fields.js';
import type { Address } from './address.entity.js';

/** Folding can lengthen text, and two keys must fit into one index entry. */
const MAX_KEY_LENGTH = 255;

type AddressKeys = Pick<Address, Extract<keyof Address, `${string}Key`> | 'searchText'>;

/** Text without its case, accents and spacing. Punctuation stays: 1-23 and 12-3 are different houses. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Greek})\p{M}+|\s+/gu, '')
    .replace(/\p{L}[\p{L}\p{M}]*/gu, slugOf)
    .replaceAll('ς', 'σ')
    .replaceAll('’', "'");
}

/** A missing field has the empty key. */
export function keyOf(text: string | null): string {
  return Array.from(fold(text ?? ''))
    .slice(0, MAX_KEY_LENGTH)
    .join('');
}

export function addressKeys(fields: AddressFields): AddressKeys {
  const { street, street_extra, building, postal_code, city, state, county, notes } = fields;
  const words = [street, street_extra, building, postal_code, city, state, county].map(keyOf);
  return {
    streetKey: keyOf(street),
    postalCodeKey: keyOf(postal_code),
    cityKey: keyOf(city),
    floorKey: keyOf(fields.floor),
    roomKey: keyOf(fields.room),
    searchText: [...words, ...(notes ?? '').split(/\s+/).map(fold)].filter(Boolean).join(' '),
  };
}
