/** Second guesses at a search whose words, as typed, found nothing. */

const MAX_ALTERNATIVES = 12;

/** A word of the search, with the words like it by which the caller can find a product. */
export interface Term {
  readonly word: string;
  readonly candidates: readonly string[];
}

/**
 * A text search query that also takes what each word may have meant, or null if there is nothing to add.
 * `clauses` are the queries that the words are matched by so far.
 */
export function correctedQuery(terms: readonly Term[], clauses: readonly string[] = []): string | null {
  const alternatives = terms.map(alternativesTo);
  if (alternatives.every((words) => words.length === 0)) return null;
  // The words have no quote or backslash, as they were split at those.
  return terms
    .map(({ word }, index) => {
      const typed = clauses[index] ?? (index === terms.length - 1 ? `'${word}':*` : `'${word}'`);
      return `(${[typed, ...(alternatives[index] ?? []).map((other) => `'${other}'`)].join(' | ')})`;
    })
    .join(' & ');
}

/** A word that the catalogue has is no typo: whoever asks for a coat doesn't want a boat. */
export function alternativesTo({ word, candidates }: Term): string[] {
  const isKnown = candidates.includes(word);
  const mayMean = (other: string): boolean =>
    other.startsWith(word) ||
    (!isKnown && (isTypoOf(word, other) || (word.length > 3 && other.includes(word))));
  return [...new Set(candidates)]
    .filter((other) => other !== word && mayMean(other))
    .sort((a, b) => typosBetween(word, a) - typosBetween(word, b) || (a < b ? -1 : 1))
    .slice(0, MAX_ALTERNATIVES);
}

/** One typo is forgiven, and two from eight letters on. Three letters may only be in the wrong order. */
function isTypoOf(word: string, other: string): boolean {
  const sorted = (letters: string): string => Array.from(letters).sort().join('');
  if (word.length <= 3 && sorted(word) !== sorted(other)) return false;
  return typosBetween(word, other) <= (word.length < 8 ? 1 : 2);
}

/** The fewest letters to add, drop, replace or swap with their neighbour. */
export function typosBetween(first: string, second: string): number {
  const [a, b] = [Array.from(first), Array.from(second)];
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (table[i] = []);
    for (let j = 0; j <= b.length; j++) {
      const replaced = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row[j] = i + j === 0 ? 0 : Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped);
    }
  }
  return at(a.length, b.length);
}
