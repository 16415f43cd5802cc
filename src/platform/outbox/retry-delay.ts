const LONGEST_SECONDS = 3600;

/** Seconds until the next attempt: twice as long after each failure, up to an hour. */
export function retryDelay(firstSeconds: number, earlierFailures: number): number {
  return Math.min(firstSeconds * 2 ** earlierFailures, LONGEST_SECONDS);
}
