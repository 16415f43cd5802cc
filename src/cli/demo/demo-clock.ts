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
const setClock = statement<[time: Date]>(`SELECT set_config('holdfast.demo_time', $1, true)`);
const restamp = statement<[time: Date, realTime: Date]>(
  `WITH ${STAMPED_BY_DEFAULT.map(
    ([table, column]) => `${table}_restamped AS (UPDATE ${table} SET ${column} = $1 WHERE ${column} >= $2)`,
  ).join(', ')} SELECT`,
);

export class DemoClock {
  /** `now` is the real time, from before the transaction began. */
  constructor(
    private readonly db: Database,
    private readonly now: number,
  ) {}

  /** Runs `begin` at `start`, and then the stories that it gives, step by step in the order of time, up to now. */
  async replay(start: number, begin: () => Promise<Story[]>): Promise<void> {
    for (const sql of [...createClocks, searchBuiltInsLast]) await this.db.query(sql);

    const waiting: { story: Story; time: number }[] = [];
    const advance = async (story: Story): Promise<void> => {
      const { done, value: time } = await story.next();
      if (!done && time < this.now) waiting.push({ story, time });
    };
    for (const story of await this.at(start, begin)) await advance(story);
    for (;;) {
      const next = waiting.sort((a, b) => a.time - b.time).shift();
      if (!next) break;
      await this.at(next.time, () => advance(next.story));
    }
    await this.db.query(dropClocks);
  }

  private async at<Result>(time: number, work: () => Promise<Result>): Promise<Result> {
    await this.db.query(setClock, new Date(time));
    const result = await work();
    await this.db.query(restamp, new Date(time), new Date(this.now));
    return result;
  }
}
