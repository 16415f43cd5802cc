import { setImmediate } from 'node:timers/promises';

const ROWS_A_STATEMENT = 5000;
const TURN_MS = 10;

export function* batchesOf<Item>(items: readonly Item[], size = ROWS_A_STATEMENT): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Lets the server answer other requests during a long loop. */
export async function forEachInTurns<Item>(
  items: readonly Item[],
  visit: (item: Item) => void,
): Promise<void> {
  let turnEnds = performance.now() + TURN_MS;
  for (const item of items) {
    visit(item);
    if (performance.now() < turnEnds) continue;
    await setImmediate();
    turnEnds = performance.now() + TURN_MS;
  }
}
