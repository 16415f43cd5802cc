import { setImmediate as nextTurn } from 'node:timers/promises';
import '../files.problems.js';
import { FairSemaphore } from './fair-semaphore.js';

test('only so many renders run or wait, and a failed one frees its slot', async () => {
  const semaphore = new FairSemaphore(2, 3);
  const running = { now: 0, most: 0 };
  async function failingRender() {
    running.most = Math.max(running.most, ++running.now);
    await nextTurn();
    running.now--;
    throw new Error('failed');
  }

  const errors = await Promise.all(
    Array.from({ length: 6 }, () => semaphore.run(failingRender).catch((error) => error)),
  );

  expect(errors.map((error) => error.code ?? error.message)).toEqual([
    ...Array(5).fill('failed'),
    'renderer_busy',
  ]);
  expect(running.most).toBe(2);
  expect(await semaphore.run(async () => 'made')).toBe('made');
});

test('clients take turns, and one that fills the queue shuts no other out', async () => {
  const [semaphore, started] = [new FairSemaphore(1, 3), []];
  const ask = (client, isPatient) =>
    semaphore.run(async () => void started.push(client), { client, isPatient }).catch((error) => error.code);

  const refusals = await Promise.all([...[...'aaaaab'].map((client) => ask(client)), ask('a', true)]);

  expect(started.join('')).toBe('aabaaa');
  expect(refusals.flatMap((code, n) => (code ? [[n, code]] : []))).toEqual([[4, 'renderer_busy']]);
});
