export interface NearMiss {
  readonly given: string;
  /** The setting that was probably meant. */
  readonly meant: string;
}

const UNIT = /(_IN)?_(BYTES|[KMG]I?B|MS|SECS?|SECONDS|MINS?|MINUTES|HOURS|DAYS)$/;

/** The given names that look like a slip for a setting. If that setting is given too, they are someone else's. */
export function findNearMisses(names: readonly string[], settings: readonly string[]): NearMiss[] {
  return names.flatMap((given) => {
    if (settings.includes(given)) return [];
    const name = wordsOf(given);
    const meant =
      settings.find((setting) => isRespelling(name, setting)) ??
      settings.find((setting) => isTypo(name, setting));
    return meant && !names.includes(meant) ? [{ given, meant }] : [];
  });
}

/** `shopCurrency` and `shop-currency` give `SHOP_CURRENCY`. */
function wordsOf(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, '_');
}

const lettersOf = (name: string): string => name.replaceAll('_', '');
const sorted = (name: string, separator: string): string => name.split(separator).sort().join();

/** The same words: joined differently, in another order, with another unit, or after the program's name. */
function isRespelling(name: string, setting: string): boolean {
  return (
    lettersOf(name) === lettersOf(setting) ||
    sorted(name, '_') === sorted(setting, '_') ||
    name.replace(UNIT, '') === setting.replace(UNIT, '') ||
    // Kubernetes sets HOLDFAST_PORT for a service of that name.
    (name === `HOLDFAST_${setting}` && setting !== 'PORT')
  );
}

/** A short name is one letter away from many others, as `APP_KEY` is from `API_KEY`, so there only a swap counts. */
function isTypo(name: string, setting: string): boolean {
  const isNamesake = name.endsWith(`_${setting}`) || new RegExp(`^${setting}[_\\d]`).test(name);
  if (isNamesake) return false;
  const [typed, right] = [lettersOf(name), lettersOf(setting)];
  if (right.length < 7 && sorted(typed, '') !== sorted(right, '')) return false;
  return isWithinEdits(typed, right, right.length >= 12 && typed[0] === right[0] ? 2 : 1);
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithinEdits(a.slice(1), b.slice(1), edits);
  const without = (fromA: number, fromB: number): boolean =>
    isWithinEdits(a.slice(fromA), b.slice(fromB), edits - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return edits > 0 && (without(1, 0) || without(0, 1) || without(1, 1) || (isSwap && without(2, 2)));
}
