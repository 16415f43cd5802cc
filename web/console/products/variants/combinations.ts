export type OptionValue = string | number | boolean;
export type OptionType = 'text' | 'integer' | 'number' | 'boolean';

/** The entries of `S, M, L`, each once whatever its case. */
export function entriesOf(list: string): string[] {
  const entries = list.split(',').flatMap((entry) => entry.trim() || []);
  return entries.filter((entry, place) => entries.findIndex((other) => isSame(other, entry)) === place);
}

export function isSame(one: OptionValue | undefined, other: OptionValue): boolean {
  return one !== undefined && textOf(one).toLowerCase() === textOf(other).toLowerCase();
}

export function textOf(value: OptionValue): string {
  return typeof value === 'boolean' ? (value ? 'Yes' : 'No') : String(value);
}

/** Null if a property of this type can't have it. */
export function valueOf(entry: string, type: OptionType): OptionValue | null {
  if (type === 'text') return entry;
  if (type === 'boolean') return [true, false].find((value) => isSame(value, entry)) ?? null;
  return (type === 'integer' ? /^-?\d+$/ : /^-?\d+(\.\d+)?$/).test(entry) ? Number(entry) : null;
}

/** Every way to take one of each list. The last list changes fastest. */
export function combinationsOf<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    [[]],
  );
}

/** `TRAIL-42-DARK-BLUE`. */
export function skuOf(stem: string, values: readonly OptionValue[]): string {
  const parts = values.map((value) => textOf(value).toUpperCase().replace(/\s+/g, '-'));
  return [stem.trim(), ...parts].filter(Boolean).join('-');
}
