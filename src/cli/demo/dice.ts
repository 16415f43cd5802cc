/** Chance that is the same on every run: Park and Miller's generator. */
export class Dice {
  constructor(private state: number) {}

  /** A whole number, both ends included. */
  between(least: number, most: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return least + Math.floor((this.state / 2147483647) * (most - least + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }
}

/** Starts again from the first when the list runs out. */
export function nth<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new Error('The list is empty.');
  return item;
}
