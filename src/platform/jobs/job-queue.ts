import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Logger as WorkerLogger, run, type Runner, type TaskList } from 'graphile-worker';
import { Database } from '../database/database.js';
import { statement } from '../database/statement.js';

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

/**
 * Work that must follow a commit. Any process can queue it, and only servers run it, at least once.
 * A job whose server was killed stays locked for four hours, so urgent work also needs a scheduled sweep.
 */
@Injectable()
export class JobQueue implements OnModuleDestroy {
  private readonly logger = new Logger(JobQueue.name);
  private readonly tasks: TaskList = {};
  private runner?: Runner;

  constructor(private readonly db: Database) {}

  /** Call it from a constructor, and keep what it returns. */
  define<Payload>(task: string, handle: (payload: Payload) => Promise<void>): Enqueue<Payload> {
    this.tasks[task] = (payload) => handle(payload as Payload);
    return async (payload, { runAt = null, maxAttempts = 25, key = null } = {}) => {
      await this.db.query(addJob, task, JSON.stringify(payload), runAt, maxAttempts, key);
    };
  }

  async start(): Promise<void> {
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
}
