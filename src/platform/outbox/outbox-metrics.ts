import { Injectable } from '@nestjs/common';
import type { Counter } from 'prom-client';
import { Database } from '../database/database.js';
import { Metrics } from '../metrics/metrics.js';
import type { Backlog, OutboxQueries } from './outbox.queries.js';

const OUTCOMES = ['succeeded', 'retried', 'failed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What each channel has waiting, and how its attempts end. */
@Injectable()
export class OutboxMetrics {
  private readonly backlogs = new Map<string, OutboxQueries<unknown>['backlog']>();
  private readonly attempts: Counter<'channel' | 'outcome'>;

  constructor(
    private readonly db: Database,
    metrics: Metrics,
  ) {
    this.attempts = metrics.counter({
      name: 'delivery_attempts_total',
      help: 'Attempts by this instance to send a webhook or a mail, or to fetch a picture',
      labelNames: ['channel', 'outcome'],
    });
    metrics.gauge(
      {
        name: 'deliveries',
        help: 'Those that are still to go, or were given up',
        labelNames: ['channel', 'status'],
      },
      () => this.readBacklogs(),
    );
  }

  /** Gives the way to count an attempt. */
  watch(channel: string, { backlog }: OutboxQueries<unknown>): (outcome: Outcome) => void {
    this.backlogs.set(channel, backlog);
    // Prometheus sees no increase in a counter that first appears with 1.
    for (const outcome of OUTCOMES) this.attempts.inc({ channel, outcome }, 0);
    return (outcome) => this.attempts.inc({ channel, outcome });
  }

  private async readBacklogs(): Promise<(Backlog & { channel: string })[]> {
    const rows = [];
    for (const [channel, backlog] of this.backlogs) {
      rows.push(...(await this.db.query(backlog)).map((row) => ({ channel, ...row })));
    }
    return rows;
  }
}
