export interface NearMiss {
  readonly given: string;
  /** The setting that was probably meant. */
  readonly meant: string;
}

interface Spelling {
  readonly name: string;
  /** `shopCurrency` and `shop-currency` give `SHOP_CURRENCY`. */
  readonly words: string;
  readonly letters: string;
  /** The same for words in any order, and with any unit or none. */
  readonly gist: string;
}

const UNIT = /(_IN)?_(BYTES|[KMG]I?B|MS|SECS?|SECONDS|MINS?|MINUTES|HOURS|DAYS)$/;

/** The given names that look like a slip for a setting. If that setting is given too, they are someone else's. */
export function findNearMisses(names: readonly string[], settings: readonly string[]): NearMiss[] {
  const known = settings.map(spellingOf);
  return names.flatMap((given) => {
    if (settings.includes(given)) return [];
    const typed = spellingOf(given);
    const meant =
      known.find((right) => isRespelling(typed, right)) ?? known.find((right) => isTypo(typed, right));
    return meant && !names.includes(meant.name) ? [{ given, meant: meant.name }] : [];
  });
}

function spellingOf(name: string): Spelling {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, '_');
  return {
    name,
    words,
    letters: words.replaceAll('_', ''),
    gist: words.replace(UNIT, '').split('_').sort().join(),
  };
}

function isRespelling(typed: Spelling, right: Spelling): boolean {
  // Kubernetes sets HOLDFAST_PORT for a service of that name.
  const isPrefixed = typed.words === `HOLDFAST_${right.name}` && right.name !== 'PORT';
  // LANGUAGE is gettext's.
  const lacksShop = `SHOP${typed.letters}` === right.letters && typed.name !== 'LANGUAGE';
  return isPrefixed || lacksShop || typed.letters === right.letters || typed.gist === right.gist;
}

function isTypo({ words, letters }: Spelling, right: Spelling): boolean {
  const { length } = right.letters;
  if (!isWithinEdits(letters, right.letters, length >= 12 && letters[0] === right.letters[0] ? 2 : 1))
    return false;
  // A short name is one letter away from many others, as APP_KEY is from API_KEY, so there only a swap counts.
  if (length < 7) return letters.split('').sort().join() === right.letters.split('').sort().join();
  // With a word or a number added, as in DATABASE_URL_2, it was named so on purpose.
  return !new RegExp(`_${right.name}$|^${right.name}[_\\d]`).test(words);
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return isWithinEdits(a.slice(1), b.slice(1), edits);
  const without = (fromA: number, fromB: number): boolean =>
    isWithinEdits(a.slice(fromA), b.slice(fromB), edits - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return without(1, 0) || without(0, 1) || without(1, 1) || (isSwap && without(2, 2));
}
