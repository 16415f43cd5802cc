import { setImmediate } from 'node:timers/promises';

const ROWS_A_STATEMENT = 5000;
const ROWS_A_TURN = 250;

export function* batchesOf<Item>(items: readonly Item[], size = ROWS_A_STATEMENT): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Lets the server answer other requests during a long loop. */
export async function forEachInTurns<Item>(
  items: readonly Item[],
  visit: (item: Item) => void,
): Promise<void> {
  for (const batch of batchesOf(items, ROWS_A_TURN)) {
    for (const item of batch) visit(item);
    await setImmediate();
  }
}
