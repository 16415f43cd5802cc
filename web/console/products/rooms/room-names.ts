/** As many as the API makes at once. */
const MAX_ROOMS = 500;

const RANGE = /^(.*?)(\d+)\s*[-–]\s*(?:\1)?(\d+)$/;
const MEANT_AS_RANGE = /\d\D*[-–]\D*\d/;
/** `101` or `A1`, which needs a word before it. `Lake suite` and `Bike 2` don't. */
const BARE_NUMBER = /^\S*\d\S*$/;

export type RoomNames = { names: string[]; fault?: undefined } | { fault: string; names?: undefined };

/** The names that a list such as `101-105, 201, A1-A4` stands for, or what is wrong with it. */
export function readRoomNames(list: string, prefix: string, taken: readonly string[] = []): RoomNames {
  const names: string[] = [];
  for (const entry of list.split(/[,;\n]/).flatMap((text) => text.trim() || [])) {
    const range = rangeOf(entry);
    if (range ? range.length < 1 : MEANT_AS_RANGE.test(entry))
      return { fault: `“${entry}” isn't a range. Write one like 101-120 or A1-A4.` };
    if (names.length + (range?.length ?? 1) > MAX_ROOMS)
      return { fault: `Add at most ${MAX_ROOMS} at a time.` };

    for (const label of range ? Array.from(range, (_, step) => range.labelAt(step)) : [entry]) {
      const name = BARE_NUMBER.test(label) ? `${prefix.trim()} ${label}`.trim() : label;
      if (taken.includes(name)) return { fault: `${name} is here already.` };
      if (names.includes(name)) return { fault: `${name} is in the list twice.` };
      names.push(name);
    }
  }
  return { names };
}

/** The first number's leading zeros are kept: `08-10` is 08, 09 and 10. */
function rangeOf(entry: string): { length: number; labelAt: (step: number) => string } | null {
  const [, stem = '', first, last] = RANGE.exec(entry) ?? [];
  if (!first || !last) return null;
  return {
    length: Number(BigInt(last) - BigInt(first)) + 1,
    labelAt: (step) => stem + String(BigInt(first) + BigInt(step)).padStart(first.length, '0'),
  };
}
