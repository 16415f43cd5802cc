import { type Statement, statement } from '../database/statement.js';

/**
 * Where a channel keeps its messages. The table has the columns `id`, `seq`, `status`, `attempts`, `queued_at`,
 * `failures` and `next_attempt_at`, as `webhook_deliveries` has them. The other members are SQL.
 */
export interface OutboxTable {
  readonly name: string;
  /** The job that tells a server that a destination has messages due. */
  readonly task: string;
  /** The column that says where a message goes, or a constant if all go one way. */
  readonly destination: string;
  /** Selects the destinations that take messages now, each with its `id`. */
  readonly openDestinations: string;
  /** The lowest goes first, among jobs and among a destination's messages. */
  readonly priority: string;
  /** Whether the message `due` may go now, if it can have to wait for another. */
  readonly mayGo?: string;
  /** What sending takes, from the message `m` and its destination `d`. */
  readonly content: string;
}

export interface Lease {
  readonly id: string;
  readonly failures: number;
  /** Since it was queued. */
  readonly ageSeconds: number;
  readonly leasedUntil: Date;
}

/** Rounded down, because the column would round up and the message would then not be due yet. */
export const DUE_NOW = `date_trunc('milliseconds', clock_timestamp())`;

/** SQL that has some server look at a destination, once the open transaction commits. */
export function wakeUp(
  table: OutboxTable,
  destination: string,
  { at = 'NULL', priority = table.priority } = {},
): string {
  return `graphile_worker.add_job('${table.task}', to_json(${destination}), run_at => ${at}, priority => ${priority})`;
}

export interface Backlog {
  readonly status: string;
  readonly value: number;
}

export interface OutboxQueries<Content> {
  /** Putting the next attempt off is the lease: if this server dies, the message comes due again by itself. */
  lease: Statement<[destination: string, seconds: number], Lease & Content>;
  logAttempt: Statement<[id: string, attempt: string], never>;
  // A message whose lease has changed was taken over or queued again, and is no longer this attempt's to settle.
  finish: Statement<[id: string, leasedUntil: Date, status: 'succeeded' | 'failed'], never>;
  retry: Statement<[id: string, leasedUntil: Date, seconds: number], never>;
  queueAgain: Statement<[destination: string, id: string], never>;
  dueDestinations: Statement<[], { id: string }>;
  backlog: Statement<[], Backlog>;
  forget: Statement<[days: number], never>;
}

export function outboxQueries<Content>(table: OutboxTable): OutboxQueries<Content> {
  const { name, destination, openDestinations, priority, mayGo = 'true', content } = table;
  const due = `status = 'pending' AND next_attempt_at <= now()`;
  return {
    lease: statement(`
      UPDATE ${name} m SET next_attempt_at = ${DUE_NOW} + make_interval(secs => $2)
      FROM (${openDestinations}) d
      WHERE d.id = $1 AND m.id = (
        SELECT id FROM ${name} due WHERE ${destination} = $1 AND ${due} AND ${mayGo}
        ORDER BY ${priority}, next_attempt_at, seq LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING m.id, m.failures, extract(epoch FROM now() - m.queued_at)::float8 AS "ageSeconds",
        m.next_attempt_at AS "leasedUntil", ${content}`),
    logAttempt: statement(`UPDATE ${name} SET attempts = attempts || $2::jsonb WHERE id = $1`),
    finish: statement(
      `UPDATE ${name} SET status = $3, next_attempt_at = NULL WHERE id = $1 AND next_attempt_at = $2`,
    ),
    retry: statement(`
      UPDATE ${name} SET failures = failures + 1, next_attempt_at = ${DUE_NOW} + make_interval(secs => $3)
      WHERE id = $1 AND next_attempt_at = $2 RETURNING ${wakeUp(table, destination, { at: 'next_attempt_at' })}`),
    queueAgain: statement(`
      UPDATE ${name} SET status = 'pending', queued_at = now(), failures = 0, next_attempt_at = ${DUE_NOW}
      WHERE ${destination} = $1 AND id = $2 RETURNING ${wakeUp(table, destination)}`),
    dueDestinations: statement(`
      SELECT id FROM (${openDestinations}) d WHERE EXISTS (SELECT FROM ${name} WHERE ${destination} = d.id AND ${due})`),
    backlog: statement(`
      SELECT 'pending' AS status, count(*) AS value FROM ${name} WHERE status = 'pending'
      UNION ALL SELECT 'failed', count(*) FROM ${name} WHERE status = 'failed'`),
    forget: statement(
      `DELETE FROM ${name} WHERE queued_at < now() - make_interval(days => $1) AND status <> 'pending'`,
    ),
  };
}
