/**
 * The services take the time from the database, and book nothing that is over. So the demo's past is lived through
 * with the clock set back: two functions hide PostgreSQL's own, for this transaction alone, and go before it commits.
 */
import { type Database, statement, unprepared } from '../../platform/index.js';

/** Yields the instant that it waits for, before each thing that it does. */
export type Story = AsyncGenerator<number, void, void>;

const CLOCKS = ['now', 'clock_timestamp'];

/** A column's default stays bound to the real clock. */
const STAMPED_BY_DEFAULT = Object.entries({
  users: 'created_at',
  products: 'created_at',
  order_history: 'created_at',
  payments: 'created_at',
  refunds: 'created_at',
  shipments: 'created_at',
  sales_entries: 'at',
  tax_entries: 'at',
});

const createClocks = CLOCKS.map((name) =>
  unprepared<[]>(`CREATE FUNCTION ${name}() RETURNS timestamptz LANGUAGE sql STABLE
    AS $$ SELECT current_setting('holdfast.demo_time')::timestamptz $$`),
);
const dropClocks = unprepared<[]>(`DROP FUNCTION ${CLOCKS.map((name) => `${name}()`).join(', ')}`);
const searchBuiltInsLast = unprepared<[]>(
  `SELECT set_config('search_path', current_setting('search_path') || ', pg_catalog', true)`,
);
/** Gives the rows that were written since the last move the time at which the clock stood. */
const moveClock = statement<[to: Date, from: Date, realTime: Date]>(
  `WITH ${STAMPED_BY_DEFAULT.map(
    ([table, column]) => `${table}_restamped AS (UPDATE ${table} SET ${column} = $2 WHERE ${column} >= $3)`,
  ).join(', ')} SELECT set_config('holdfast.demo_time', $1, true)`,
);

export class DemoClock {
  private time = 0;

  /** `now` is the real time, from before the transaction began. */
  constructor(
    private readonly db: Database,
    private readonly now: number,
  ) {}

  /** Call `catchUp` before the commit. */
  async setBack(time: number): Promise<void> {
    for (const sql of [...createClocks, searchBuiltInsLast]) await this.db.query(sql);
    this.time = time;
    await this.moveTo(time);
  }

  /** Runs the stories' steps in the order of time, up to now, and then brings the real clock back. */
  async catchUp(stories: readonly Story[]): Promise<void> {
    const waiting: { story: Story; time: number }[] = [];
    const advance = async (story: Story): Promise<void> => {
      const { done, value: time } = await story.next();
      if (!done && time < this.now) waiting.push({ story, time });
    };
    for (const story of stories) await advance(story);
    for (;;) {
      const next = waiting.sort((a, b) => a.time - b.time).shift();
      await this.moveTo(next?.time ?? this.now);
      if (!next) break;
      await advance(next.story);
    }
    await this.db.query(dropClocks);
  }

  private async moveTo(time: number): Promise<void> {
    await this.db.query(moveClock, new Date(time), new Date(this.time), new Date(this.now));
    this.time = time;
  }
}
