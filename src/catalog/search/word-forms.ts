/** From the words of a search to text search queries. */

/** Each takes all that those before it take. */
const LEVELS = ['whole', 'forms', 'unfinished', 'parts'] as const;
export type MatchLevel = (typeof LEVELS)[number];

/** A word of the search, with what stands for it in the shop's texts. */
export interface TypedWord {
  readonly word: string;
  /** "750ml" is "750" and "ml". */
  readonly pieces: readonly string[];
  /** A symbol, or a character of a script without spaces. */
  readonly isCharacter: boolean;
  /** The character with the one typed right after it. */
  readonly pair: string | null;
  /** The words with its stem. */
  readonly forms: readonly string[];
  /** It and the next words, `span` in all, written as one. */
  readonly joins: readonly { span: number; forms: readonly string[] }[];
  /** It, written as two words. */
  readonly splits: readonly { head: string; tails: readonly string[] }[];
  /** The longer words that it is a part of. */
  readonly compounds: readonly string[];
}

export function queriesFor(words: readonly TypedWord[]): Record<MatchLevel, string> {
  const at = (level: MatchLevel): string => [...new Set(clausesFor(words, level))].join(' & ');
  return { whole: at('whole'), forms: at('forms'), unfinished: at('unfinished'), parts: at('parts') };
}

/** For each word, a query that a product must match. */
export function clausesFor(words: readonly TypedWord[], level: MatchLevel): string[] {
  const takes = (other: MatchLevel): boolean => LEVELS.indexOf(other) <= LEVELS.indexOf(level);
  return words.map(({ word, pieces, isCharacter, pair, forms, splits, compounds }, index) => {
    if (isCharacter) return lexeme(takes('parts') ? word : (pair ?? words[index - 1]?.pair ?? word));
    const others = [
      ...(takes('forms') ? [...forms, ...joinsOver(words, index)] : []),
      ...(takes('parts') ? compounds : []),
    ];
    const phrases = [
      ...(pieces.length > 1 ? [pieces.map(lexeme).join(' <-> ')] : []),
      ...splits.map(({ head, tails }) => `${lexeme(head)} <-> ${anyOf(tails.map(lexeme))}`),
    ];
    const isUnfinished = takes('unfinished') && index === words.length - 1;
    return anyOf([
      lexeme(word) + (isUnfinished ? ':*' : ''),
      ...others.filter((other) => !isUnfinished || !other.startsWith(word)).map(lexeme),
      ...(takes('forms') ? phrases : []),
    ]);
  });
}

/** The shop's words that are searched besides those typed. */
export function otherForms(words: readonly TypedWord[]): string[] {
  return words.flatMap(({ word, forms, joins, compounds }) =>
    [...forms, ...joins.flatMap((join) => join.forms), ...compounds].filter((other) => other !== word),
  );
}

/** Whether some of the query's words go together, such as "750" and "ml", or the pairs of characters of one word. */
export function hasPhrases(words: readonly TypedWord[]): boolean {
  return words.some(({ pieces, pair }, index) => pieces.length > 1 || (pair && words[index + 1]?.pair));
}

function joinsOver(words: readonly TypedWord[], index: number): string[] {
  return words
    .slice(0, index + 1)
    .flatMap(({ joins }, start) => joins.flatMap(({ span, forms }) => (start + span > index ? forms : [])));
}

function anyOf(queries: readonly string[]): string {
  return `(${[...new Set(queries)].join(' | ')})`;
}

function lexeme(word: string): string {
  return `'${word.replace(/['\\]/g, '\\$&')}'`;
}
