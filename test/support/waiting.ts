import { setTimeout as sleep } from 'node:timers/promises';

/** Tries `check` until it stops throwing, and returns its result. */
export async function eventually(check, { seconds = 45 } = {}) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** Starts `count` calls at once. */
export function atOnce(count, call) {
  return Promise.all(Array.from({ length: count }, (_, index) => call(index)));
}

/** How often each status came: `{201: 5, 409: 45}`. */
export function statusCounts(responses) {
  const counts = {};
  for (const { status } of responses) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}
