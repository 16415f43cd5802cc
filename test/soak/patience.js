import { setTimeout as sleep } from 'node:timers/promises';

/** How long anything may take. It only ends a run that is stuck, so it allows for a crowded machine. */
export const PATIENCE_MS = 90_000;

/** Waits for `look` to give something truthy, and returns that. */
export async function until(what, look, patienceMs = PATIENCE_MS) {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const found = await look();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`Waited ${patienceMs / 1000} s in vain until ${what}.`);
    await sleep(100);
  }
}
