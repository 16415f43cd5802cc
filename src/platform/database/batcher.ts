interface Batch<Key, Value> {
  readonly keys: Set<Key>;
  readonly values: Promise<ReadonlyMap<Key, Value>>;
}

/**
 * Answers the look-ups of one turn of the event loop with one call, so a busy server makes fewer round trips.
 * It is no cache: a look-up only ever joins a call that has yet to start, and so sees all that was committed before it.
 */
export class Batcher<Key, Value> {
  private gathering?: Batch<Key, Value>;

  constructor(private readonly loadAll: (keys: Key[]) => Promise<ReadonlyMap<Key, Value>>) {}

  /** Not for use in a transaction, whose connection would then serve strangers. */
  async load(key: Key): Promise<Value | undefined> {
    const { keys, values } = (this.gathering ??= this.gather());
    keys.add(key);
    return (await values).get(key);
  }

  private gather(): Batch<Key, Value> {
    const keys = new Set<Key>();
    const values = new Promise((turnEnded) => setImmediate(turnEnded)).then(() => {
      this.gathering = undefined;
      return this.loadAll([...keys]);
    });
    return { keys, values };
  }
}
