/**
 * Holds values up to a total weight. It forgets the oldest first, but gives one that has been read since
 * a second round. A read only sets a flag, as moving one key again and again makes a `Map` slow.
 */
export class BoundedCache<Value> {
  private readonly entries = new Map<string, { value: Value; wasRead: boolean }>();
  private weight = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: Value) => number = () => 1,
  ) {}

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    if (entry) entry.wasRead = true;
    return entry?.value;
  }

  set(key: string, value: Value): void {
    const weight = this.weigh(value);
    this.delete(key);
    if (weight > this.capacity) return;
    for (const [oldest, entry] of this.entries) {
      if (this.weight + weight <= this.capacity) break;
      this.delete(oldest);
      if (entry.wasRead) this.append(oldest, entry.value);
    }
    this.append(key, value);
  }

  delete(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.weight -= this.weigh(entry.value);
  }

  clear(): void {
    this.entries.clear();
    this.weight = 0;
  }

  private append(key: string, value: Value): void {
    this.entries.set(key, { value, wasRead: false });
    this.weight += this.weigh(value);
  }
}
