import { shop } from '../api/shop';

/** Codes that `Intl` has a name for, and that ISO 3166-1 gives to no country. */
const NOT_COUNTRIES = /AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ/;
const LETTERS = Array.from({ length: 26 }, (_, index) => String.fromCharCode(65 + index));

export function countryName(code: string): string {
  return new Intl.DisplayNames(shop().locale, { type: 'region' }).of(code) ?? code;
}

/** Every country, by its name in the shop's language. */
export function countries(): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(shop().locale, { type: 'region', fallback: 'none' });
  const isCurrent = (code: string): boolean => new Intl.Locale(`und-${code}`).region === code;
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((code) => names.of(code) && isCurrent(code) && !NOT_COUNTRIES.test(code))
    .map((code) => ({ value: code, label: names.of(code) ?? code }))
    .sort((one, other) => one.label.localeCompare(other.label, shop().locale));
}
