import { createHash } from 'node:crypto';

/** Choices that follow from a seed and a name. */
export class Dice {
  throws = 0;

  constructor(seed, name) {
    this.key = `${seed} ${name}`;
  }

  bytes(length) {
    return createHash('shake128', { outputLength: length }).update(`${this.key} ${this.throws++}`).digest();
  }

  /** Both ends included. */
  int(min, max) {
    return min + (this.bytes(4).readUInt32BE() % (max - min + 1));
  }

  oneIn(count) {
    return this.int(1, count) === 1;
  }

  pick(items) {
    return items[this.int(0, items.length - 1)];
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.int(0, rest.length - 1), 1)[0]);
  }
}
