import { Injectable } from '@nestjs/common';
import { Metrics } from '../metrics/metrics.js';
import { Database } from './database.js';

/** How this instance's pool of connections, and its waits for locks, are doing. */
@Injectable()
export class DatabaseMetrics {
  constructor({ pool, waits }: Database, metrics: Metrics) {
    metrics.gauge(
      { name: 'database_connections', help: 'Open connections of the pool', labelNames: ['state'] },
      () => [
        { state: 'busy', value: pool.totalCount - pool.idleCount },
        { state: 'idle', value: pool.idleCount },
      ],
    );
    metrics.gauge({ name: 'database_connections_max', help: 'The size of the pool' }, () => [
      { value: pool.options.max },
    ]);
    metrics.gauge({ name: 'database_connection_waiters', help: 'Those who wait for a connection' }, () => [
      { value: pool.waitingCount },
    ]);
    metrics.gauge(
      { name: 'lock_waiters', help: 'Transactions that wait for a lock, or are taking it' },
      () => [{ value: waits.waiting }],
    );

    const waited = metrics.durations({
      name: 'lock_wait_seconds',
      help: 'How long a transaction took to get its locks',
    });
    const held = metrics.durations({
      name: 'lock_hold_seconds',
      help: 'How long a transaction then held them',
    });
    const givenUp = metrics.counter({
      name: 'lock_timeouts_total',
      help: 'Transactions that gave up waiting',
    });
    waits.observer = {
      waited: (ms) => waited.observe(ms / 1000),
      held: (ms) => held.observe(ms / 1000),
      gaveUp: () => givenUp.inc(),
    };
  }
}
