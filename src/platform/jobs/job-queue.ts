import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Logger as WorkerLogger, run, type Runner, type TaskList } from 'graphile-worker';
import { isDatabaseAway } from '../database/database-errors.js';
import { Database } from '../database/database.js';
import { statement } from '../database/statement.js';
import { Scheduler } from './scheduler.js';

export interface JobOptions {
  runAt?: Date;
  /** A job that throws is tried again with exponential backoff, 25 times unless this says otherwise. */
  maxAttempts?: number;
  /** Replaces a waiting job with the same key. */
  key?: string;
}

/** Queues a job in the open transaction: it runs if, and after, that commits. */
export type Enqueue<Payload> = (payload: Payload, options?: JobOptions) => Promise<void>;

const CONCURRENCY = 8;

const addJob = statement<
  [task: string, payload: string, runAt: Date | null, attempts: number, key: string | null]
>(`
  SELECT FROM graphile_worker.add_job($1, $2::json, run_at => $3, max_attempts => $4, job_key => $5)`);

// graphile-worker itself would wait four hours.
const freeAbandonedJobs = statement<[]>(`
  SELECT FROM "graphile_worker".force_unlock_workers(ARRAY(
    SELECT DISTINCT locked_by FROM "graphile_worker".jobs WHERE locked_at < now() - interval '5 minutes'))`);

/**
 * Work that must follow a commit. Any process can queue it, and only servers run it, at least once.
 * A job that hasn't ended after five minutes is run again, as its server was killed or lost the database.
 */
@Injectable()
export class JobQueue implements OnModuleDestroy {
  private readonly logger = new Logger(JobQueue.name);
  private readonly tasks: TaskList = {};
  private runner?: Runner;

  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.add('free-abandoned-jobs', '*/10 * * * * *', () => db.query(freeAbandonedJobs));
  }

  /** Call it from a constructor, and keep what it returns. */
  define<Payload>(task: string, handle: (payload: Payload) => Promise<void>): Enqueue<Payload> {
    this.tasks[task] = (payload) => handle(payload as Payload);
    return async (payload, { runAt = null, maxAttempts = 25, key = null } = {}) => {
      await this.db.query(addJob, task, JSON.stringify(payload), runAt, maxAttempts, key);
    };
  }

  async start(): Promise<void> {
    process.on('unhandledRejection', (reason) => this.outliveOutage(reason));
    this.runner = await run({
      connectionString: this.db.url,
      taskList: this.tasks,
      parsedCronItems: [],
      concurrency: CONCURRENCY,
      maxPoolSize: 3,
      noHandleSignals: true,
      logger: new WorkerLogger(() => (level: string, message) => {
        if (level === 'error') this.logger.warn(message);
        else this.logger.debug(message);
      }),
    });
  }

  async onModuleDestroy(): Promise<void> {
    await this.runner?.stop();
  }

  /** graphile-worker doesn't await the statement that records a job's end, so its failure would end the process. */
  private outliveOutage(err: unknown): void {
    if (!isDatabaseAway(err)) throw err;
    this.logger.warn("A job's end could not be recorded, so it will run again", { err });
  }
}
