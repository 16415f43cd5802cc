import { formatAddress } from 'localized-address-format';
import type { AddressFields } from './address-fields.js';

const [CITY, STATE, POSTAL_CODE] = ['{city}', '{state}', '{postal code}'];
const UNIT_BEFORE_STREET = new Set(['AU', 'GB', 'GG', 'IE', 'IM', 'JE', 'NZ']);
/** These write from the largest part to the smallest in their own scripts, and the other way in Latin letters. */
const REVERSED_IN_LATIN = new Set(['CN', 'HK', 'JP', 'KP', 'KR', 'MO', 'TW']);
const UNSPACED_SCRIPT = /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;
const EAST_ASIAN_SCRIPT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;

type Script = 'local' | 'latin';

const countryNames = new Intl.DisplayNames('en', { type: 'region' });

/** The address as its country writes it, and then that country's name in English. */
export function addressLines(address: AddressFields): string[] {
  const { country_code: country, name, company, postal_code, city, state } = address;
  const lines = country
    ? [...domesticLines(address, country), countryNames.of(country) ?? country]
    : [name, company, ...streetLines(address), join([postal_code, city], ' '), state];
  return lines.flatMap((line) => line?.replace(/\s+/g, ' ').trim() || []);
}

function domesticLines(address: AddressFields, postalCountry: string): string[] {
  const script = REVERSED_IN_LATIN.has(postalCountry) && isInLatinLetters(address) ? 'latin' : 'local';
  const layout = layoutOf(postalCountry, script);
  const lines = streetLines(address);
  let city = address.city ?? '';
  let state = address.state ?? (postalCountry === 'IE' ? address.county : null) ?? '';
  let postalCode = withoutPrefix(address.postal_code ?? '', layoutOf(postalCountry, 'local'));

  // A layout may leave out the state, as Austria's does. The postal code and the city are never dropped.
  if (!layout.includes(POSTAL_CODE)) [city, postalCode] = [join([city, postalCode], ' '), ''];
  if (postalCountry === 'JP' && script === 'latin') {
    // The library's layout has no city, and hangs the prefecture on the street.
    lines.push(join([city, state], ', '));
    state = '';
  } else if (!layout.includes(CITY)) {
    if (layout.includes(STATE)) state = runTogether(state, city);
    else if (!layout.includes(city.toUpperCase())) lines.push(city);
  } else if (layout.includes(STATE + CITY)) {
    [state, city] = [runTogether(state, city), ''];
  } else if (layout.includes(CITY + STATE)) {
    [city, state] = [runTogether(city, state), ''];
  }
  const recipient = { name: address.name ?? '', organization: address.company ?? '' };
  const place = { addressLines: lines, locality: city, administrativeArea: state, postalCode };
  return formatAddress({ postalCountry, ...recipient, ...place }, script);
}

/** The place decides, since a recipient's name or a building's may be in either script. */
function isInLatinLetters({ street, city, state }: AddressFields): boolean {
  const place = join([street, city, state], ' ');
  return /\p{Script=Latin}/u.test(place) && !EAST_ASIAN_SCRIPT.test(place);
}

/** The library keeps its layouts to itself, so it is asked to format placeholders. */
function layoutOf(postalCountry: string, script: Script): string {
  const placeholders = { locality: CITY, administrativeArea: STATE, postalCode: POSTAL_CODE };
  return formatAddress({ postalCountry, ...placeholders }, script).join('\n');
}

/** Some layouts put `LT-` or `〒` before the code, and people type it too. */
function withoutPrefix(postalCode: string, layout: string): string {
  const prefix = /([A-Z]+-?|〒) ?\{postal code\}/.exec(layout)?.[1] ?? '';
  return postalCode.toUpperCase().startsWith(prefix) ? postalCode.slice(prefix.length).trim() : postalCode;
}

/** 東京都千代田区, but Tokyo Chiyoda-ku. */
function runTogether(first: string, second: string): string {
  return join([first, second], UNSPACED_SCRIPT.test(second) ? '' : ' ');
}

function streetLines({ street, street_extra, building, floor, room, country_code }: AddressFields): string[] {
  const unit = [building, labelled('Floor', floor), labelled('Room', room)];
  const lines = UNIT_BEFORE_STREET.has(country_code ?? '')
    ? [join(unit.toReversed(), ', '), street, street_extra]
    : [street, street_extra, join(unit, ', ')];
  return lines.flatMap((line) => line || []);
}

/** A bare `3` or `B2` needs a word. `Suite 400` and `3階` bring their own. */
function labelled(word: string, value: string | null): string | null {
  return value !== null && /^(?!.*[a-z]{3})[\w./-]+$/i.test(value) ? `${word} ${value}` : value;
}

function join(parts: (string | null)[], separator: string): string {
  return parts.filter(Boolean).join(separator);
}
