import { readFileSync } from 'node:fs';

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median time of `action` in milliseconds, one call at a time, after a warm-up. */
export async function medianMs(action, { runs = 101, warmUp = 20 } = {}) {
  const times = [];
  for (let run = 0; run < warmUp + runs; run++) {
    const began = performance.now();
    await action(run);
    if (run >= warmUp) times.push(performance.now() - began);
  }
  return Math.round(median(times) * 10) / 10;
}

/** A process's resident memory. Linux only. */
export function rssMiB(pid) {
  return /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
}

/** Numbers in [0, 1) that are the same for the same seed. */
export function seededRandom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
