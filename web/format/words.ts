import { shop } from '../api/shop';

export function formatNumber(value: number, options?: Intl.NumberFormatOptions): string {
  return value.toLocaleString(shop().locale, options);
}

/** `1 night`, `3 nights`. */
export function count(amount: number, one: string, many = `${one}s`): string {
  return `${formatNumber(amount)}\u00a0${amount === 1 ? one : many}`;
}

/** `On hold` for the API's `on_hold`. */
export function labelOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

/** The parts that are there, with dots between. */
export function dotted(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}
