import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Database } from '../database/database.js';
import { type Enqueue, JobQueue } from '../jobs/job-queue.js';
import { Scheduler } from '../jobs/scheduler.js';
import { Dispatcher } from './dispatcher.js';
import { OutboxMetrics, type Outcome } from './outbox-metrics.js';
import { type Lease, type OutboxQueries, outboxQueries, type OutboxTable } from './outbox.queries.js';
import { retryDelay } from './retry-delay.js';

/** Time to record an attempt that ran to its limit, before another server may repeat it. */
const LEASE_MARGIN_SECONDS = 10;

export const MESSAGE_STATUSES = ['pending', 'succeeded', 'failed'] as const;
export type MessageStatus = (typeof MESSAGE_STATUSES)[number];

/** An entry of a message's `attempts`, which also has what its channel logs. */
export interface LoggedAttempt {
  readonly startedAt: number;
  readonly durationMs: number;
}

/** One way of sending, such as webhooks. Its module inserts the messages, in the transaction that causes them. */
export interface Channel<Content> {
  readonly table: OutboxTable;
  /** What the metrics call the channel. */
  readonly name: string;
  /** What the log calls one message. */
  readonly noun: string;
  /** This server then leaves the messages to others, or for later. */
  readonly isOff?: boolean;
  readonly timeoutSeconds: number;
  readonly firstRetrySeconds: number;
  readonly retryHours: number;
  readonly retentionDays: number;
  readonly sweepCron: string;
  send(message: Lease & Content): Promise<SendResult>;
}

export interface SendResult {
  /** Goes into the message's `attempts`, with the time that it took. */
  readonly log: object;
  /** The next attempt waits at least this long. */
  readonly askedSeconds: number;
  /** Runs first in the transaction that records the attempt, so it can change the destination too. */
  settle(): Promise<'accepted' | 'retry' | 'refused'>;
}

export interface OpenChannel {
  /** Has some server look for the destination's due messages, once the open transaction commits. */
  readonly wakeLater: Enqueue<string>;
  /** Has this process look for them now, even if it is no server. */
  wakeHere(destination: string): void;
  /** Sends a message again now, and retries it as if it were new. */
  resend(destination: string, id: string): Promise<unknown>;
}

/** Sends what was committed, at least once. The table is the truth, and a sweep makes up for lost wakes. */
@Injectable()
export class Outbox implements OnModuleDestroy {
  private readonly logger = new Logger(Outbox.name);
  private readonly dispatchers: Dispatcher[] = [];

  constructor(
    private readonly db: Database,
    private readonly jobs: JobQueue,
    private readonly scheduler: Scheduler,
    private readonly metrics: OutboxMetrics,
  ) {}

  /** Call it from a constructor, and keep what it returns. */
  open<Content>(channel: Channel<Content>): OpenChannel {
    const { table } = channel;
    const queries = outboxQueries<Content>(table);
    const count = this.metrics.watch(channel.name, queries);
    const dispatcher = new Dispatcher(async (destination) => {
      if (channel.isOff) return undefined;
      const message = await this.db.first(
        queries.lease,
        destination,
        channel.timeoutSeconds + LEASE_MARGIN_SECONDS,
      );
      return message && (async () => count(await this.attempt(channel, queries, message)));
    });
    this.dispatchers.push(dispatcher);

    this.scheduler.add(`sweep-${table.name}`, channel.sweepCron, async () => {
      if (channel.isOff) return;
      for (const { id } of await this.db.query(queries.dueDestinations)) dispatcher.wake(id);
    });
    this.scheduler.add(`forget-${table.name}`, '53 3 * * *', () =>
      this.db.query(queries.forget, channel.retentionDays),
    );
    return {
      wakeLater: this.jobs.define(table.task, (destination: string) => {
        dispatcher.wake(destination);
        return Promise.resolve();
      }),
      wakeHere: (destination) => dispatcher.wake(destination),
      resend: (destination, id) => this.db.query(queries.queueAgain, destination, id),
    };
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.dispatchers.map((dispatcher) => dispatcher.stop()));
  }

  private async attempt<Content>(
    channel: Channel<Content>,
    queries: OutboxQueries<Content>,
    message: Lease & Content,
  ): Promise<Outcome> {
    const { id, leasedUntil, failures, ageSeconds } = message;
    const startedAt = Date.now();
    const result = await channel.send(message);
    const attempt = JSON.stringify({ startedAt, durationMs: Date.now() - startedAt, ...result.log });
    const isTooOld = ageSeconds >= channel.retryHours * 3600;
    const delay = Math.max(retryDelay(channel.firstRetrySeconds, failures), result.askedSeconds);

    const outcome = await this.db.transaction(async (): Promise<Outcome> => {
      const settled = await result.settle();
      await this.db.query(queries.logAttempt, id, attempt);
      if (settled === 'retry' && !isTooOld) {
        await this.db.query(queries.retry, id, leasedUntil, delay);
        return 'retried';
      }
      const status = settled === 'accepted' ? 'succeeded' : 'failed';
      await this.db.query(queries.finish, id, leasedUntil, status);
      return status;
    });
    if (isTooOld && outcome === 'failed')
      this.logger.warn(`Gave up on a ${channel.noun}`, { delivery_id: id });
    return outcome;
  }
}
