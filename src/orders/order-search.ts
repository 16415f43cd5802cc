import { containing } from '../platform/index.js';

const MAX_WORDS = 4;

export type Search = [number: number | null, patterns: string[] | null];

/** Each word must be part of a name, the email or the phone. A number is a phone's digits, or the order's own. */
export function searchFor(q: string | undefined): Search {
  if (!q) return [null, null];
  if (/^[\d\s+()./#-]*\d[\d\s+()./#-]*$/.test(q)) {
    const digits = q.replace(/\D/g, '');
    return [/^#?\d{1,15}$/.test(q) ? Number(digits) : null, [containing(digits)]];
  }
  return [
    null,
    q
      .split(/\s+/)
      .sort((a, b) => b.length - a.length)
      .slice(0, MAX_WORDS)
      .map(containing),
  ];
}

/** SQL for whether folded text has every pattern. They are spelled out, since an index can't serve `LIKE ALL`. */
export function hasWords(text: string, patterns: string): string {
  const pattern = (index: number): string => `(${patterns}::text[])[${index + 1}]`;
  return Array.from(
    { length: MAX_WORDS },
    (_, index) => `(${pattern(index)} IS NULL OR ${text} LIKE fold_text(${pattern(index)}))`,
  ).join(' AND ');
}

/** SQL for whether an order matches a `Search`. With no search, every order does. */
export function matches(order: string, number: string, patterns: string): string {
  return `(${order}.seq = ${number}::bigint OR ${hasWords(`${order}.search_text`, patterns)})`;
}
