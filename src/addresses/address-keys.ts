import { slugOf } from '../platform/index.js';
import type { AddressFields } from './address-fields.js';
import type { Address } from './address.entity.js';

/** Folding can lengthen text, and two keys must fit into one index entry. */
const MAX_KEY_LENGTH = 255;

/** With the minus sign and the long-vowel mark, which Japanese keyboards give for a hyphen. */
const POSTAL_PUNCTUATION = /[-\u2010-\u2015\u2212\u30fc.,/_〒]/g;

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

/** 00-950 is 00950. A code of nothing but punctuation keeps it, so as not to count as missing. */
export function postalKeyOf(code: string | null): string {
  const key = keyOf(code);
  return key.replace(POSTAL_PUNCTUATION, '') || key;
}

export function addressKeys(fields: AddressFields): AddressKeys {
  const { name, company, street, street_extra, building, postal_code, city, state, county, notes } = fields;
  const words = [name, company, street, street_extra, building, postal_code, city, state, county].map(keyOf);
  return {
    streetKey: keyOf(street),
    postalCodeKey: postalKeyOf(postal_code),
    cityKey: keyOf(city),
    floorKey: keyOf(fields.floor),
    roomKey: keyOf(fields.room),
    searchText: [...words, ...(notes ?? '').split(/\s+/).map(fold)].filter(Boolean).join(' '),
  };
}
