import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Logger as WorkerLogger, run, type Runner, type TaskList } from 'graphile-worker';
import { isDatabaseAway } from '../database/database-errors.js';
import { Database } from '../database/database.js';
import { statement } from '../database/statement.js';
import { Scheduler } from './scheduler.js';

/**
 * Each lane has workers of its own, so slow jobs that come by the thousand never hold up prompt ones. A named
 * queue would also run them one at a time, but a killed server would leave it locked for all the others.
 * The priority lets a prompt worker find its job without reading past that backlog.
 */
const LANES = {
  prompt: { concurrency: 8, maxPoolSize: 3, priority: 0 },
  bulk: { concurrency: 1, maxPoolSize: 2, priority: 1 },
};
type Lane = keyof typeof LANES;

interface TaskOptions {
  lane?: Lane;
  /** A job that throws is tried again with exponential backoff, 25 times unless this says otherwise. */
  maxAttempts?: number;
}

/** Queues a job in the open transaction: it runs if, and after, that commits. */
export type Enqueue<Payload> = (payload: Payload) => Promise<void>;

const addJob = statement<[task: string, payload: string, attempts: number, priority: number]>(
  'SELECT FROM graphile_worker.add_job($1, $2::json, max_attempts => $3, priority => $4)',
);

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
  private readonly tasks = new Map<Lane, TaskList>();
  private readonly runners: Runner[] = [];

  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.add('free-abandoned-jobs', '*/10 * * * * *', () => db.query(freeAbandonedJobs));
  }

  /** Call it from a constructor, and keep what it returns. */
  define<Payload>(
    task: string,
    handle: (payload: Payload) => Promise<void>,
    { lane = 'prompt', maxAttempts = 25 }: TaskOptions = {},
  ): Enqueue<Payload> {
    this.tasks.set(lane, { ...this.tasks.get(lane), [task]: (payload) => handle(payload as Payload) });
    return async (payload) => {
      await this.db.query(addJob, task, JSON.stringify(payload), maxAttempts, LANES[lane].priority);
    };
  }

  async start(): Promise<void> {
    process.on('unhandledRejection', (reason) => this.outliveOutage(reason));
    await Promise.all([...this.tasks].map(([lane, tasks]) => this.startLane(lane, tasks)));
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.stop()));
  }

  private async startLane(lane: Lane, taskList: TaskList): Promise<void> {
    const { concurrency, maxPoolSize } = LANES[lane];
    const runner = await run({
      connectionString: this.db.url,
      taskList,
      parsedCronItems: [],
      concurrency,
      maxPoolSize,
      noHandleSignals: true,
      logger: new WorkerLogger(() => (level: string, message) => {
        if (level === 'error') this.logger.warn(message);
        else this.logger.debug(message);
      }),
    });
    this.runners.push(runner);
  }

  /** graphile-worker doesn't await the statement that records a job's end, so its failure would end the process. */
  private outliveOutage(err: unknown): void {
    if (!isDatabaseAway(err)) throw err;
    this.logger.warn("A job's end could not be recorded, so it will run again", { err });
  }
}
