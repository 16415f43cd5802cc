import { Logger } from '@nestjs/common';
import { SchedulerRegistry } from '@nestjs/schedule';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Metrics } from '../metrics/metrics.js';
import { Scheduler } from './scheduler.js';

beforeAll(() => Logger.overrideLogger(false));

async function runsInThreeTicks(job, metrics = new Metrics()) {
  const registry = new SchedulerRegistry();
  let runs = 0;
  new Scheduler(registry, metrics).add('job', '* * * * *', () => (runs++, job()));
  for (let ticks = 0; ticks < 3; ticks++) {
    await registry.getCronJob('job').fireOnTick();
    await nextTurn();
  }
  return runs;
}

test('a job that fails runs again, even if it threw before its first await', async () => {
  expect(await runsInThreeTicks(() => Promise.reject(new Error('Later')))).toBe(3);
  expect(
    await runsInThreeTicks(() => {
      throw new Error('At once');
    }),
  ).toBe(3);
});

test('each failure is counted', async () => {
  const metrics = new Metrics();
  await runsInThreeTicks(() => Promise.reject(new Error('Later')), metrics);
  expect(await metrics.text()).toContain('holdfast_scheduled_job_failures_total{name="job"} 3\n');
});

test('a job is not started while it still runs', async () => {
  expect(await runsInThreeTicks(() => new Promise(() => undefined))).toBe(1);
});
