import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { SchedulerRegistry } from '@nestjs/schedule';
import { CronJob } from 'cron';
import type { Counter } from 'prom-client';
import { Metrics } from '../metrics/metrics.js';

/**
 * Periodic jobs. Modules add them from their constructors, and only a server starts them.
 * Every instance runs every job, so each must be safe to run twice at once.
 */
@Injectable()
export class Scheduler implements OnModuleDestroy {
  private readonly logger = new Logger(Scheduler.name);
  private readonly running = new Map<string, Promise<void>>();
  private readonly wanted = new Set<string>();
  private readonly jobs: CronJob[] = [];
  private readonly failures: Counter<'name'>;

  constructor(
    private readonly registry: SchedulerRegistry,
    metrics: Metrics,
  ) {
    this.failures = metrics.counter({
      name: 'scheduled_job_failures_total',
      help: 'Runs of a scheduled job that ended in an error',
      labelNames: ['name'],
    });
  }

  add(name: string, cronTime: string, job: () => Promise<unknown>): void {
    const onTick = (): void => {
      if (this.running.has(name)) return;
      const run = this.run(name, job).finally(() => {
        this.running.delete(name);
        if (this.wanted.delete(name)) this.runSoon(name);
      });
      this.running.set(name, run);
    };
    const cronJob = CronJob.from({ cronTime, onTick, timeZone: 'UTC' });
    this.registry.addCronJob(name, cronJob);
    this.jobs.push(cronJob);
    this.failures.inc({ name }, 0);
  }

  /** Runs a job now, or once more when the run that is under way has ended. Outside a server it does nothing. */
  runSoon(name: string): void {
    const job = this.registry.getCronJob(name);
    if (this.running.has(name)) this.wanted.add(name);
    else if (job.isActive) void job.fireOnTick();
  }

  /** Names the turn that a job is now taking, alike on every instance: it is the time of its next one. */
  turnOf(name: string): Date {
    return this.registry.getCronJob(name).nextDate().toJSDate();
  }

  start(): void {
    for (const job of this.jobs) job.start();
  }

  async onModuleDestroy(): Promise<void> {
    for (const job of this.registry.getCronJobs().values()) await job.stop();
    await Promise.all(this.running.values());
  }

  private async run(name: string, job: () => Promise<unknown>): Promise<void> {
    try {
      await job();
    } catch (err) {
      this.failures.inc({ name });
      this.logger.error(`The scheduled job ${name} failed`, { err });
    }
  }
}
