import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { statement } from '../database/statement.js';
import { Metrics } from '../metrics/metrics.js';

const countJobs = statement<[], { task: string; state: string; value: number }>(`
  SELECT t.identifier AS task, s.state, count(j.id) AS value
  FROM graphile_worker._private_tasks t CROSS JOIN unnest('{due,later,running,failed}'::text[]) AS s (state)
  LEFT JOIN graphile_worker._private_jobs j ON j.task_id = t.id AND s.state = CASE
    WHEN j.locked_at IS NOT NULL THEN 'running' WHEN j.attempts >= j.max_attempts THEN 'failed'
    WHEN j.run_at <= now() THEN 'due' ELSE 'later' END
  GROUP BY 1, 2 ORDER BY 1, 2`);

const readDelay = statement<[], { value: number }>(`
  SELECT coalesce(extract(epoch FROM now() - min(run_at)), 0)::float8 AS value
  FROM graphile_worker._private_jobs WHERE is_available AND run_at <= now()`);

/** The job queue, which all instances share. */
@Injectable()
export class JobMetrics {
  constructor(db: Database, metrics: Metrics) {
    metrics.gauge({ name: 'jobs', help: 'Jobs in the queue', labelNames: ['task', 'state'] }, () =>
      db.query(countJobs),
    );
    metrics.gauge({ name: 'job_delay_seconds', help: 'How long the oldest job that is due has waited' }, () =>
      db.query(readDelay),
    );
  }
}
