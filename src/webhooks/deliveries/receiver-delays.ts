/** So that one mistaken header can't silence a webhook for good. */
const LONGEST_ASKED_SECONDS = 24 * 3600;

/** The seconds that a `Retry-After` asks for, as a number or an HTTP date. What is neither asks for none. */
export function askedDelay(header: string, now: number): number {
  const text = header.trim();
  const seconds = /^\d+(\.\d+)?$/.test(text) ? Number(text) : (httpDate(text) - now) / 1000;
  return seconds > 0 ? Math.min(seconds, LONGEST_ASKED_SECONDS) : 0;
}

/** The oldest of HTTP's three forms names no zone, and is in GMT like the others. */
function httpDate(text: string): number {
  if (!/\d\d:\d\d:\d\d/.test(text)) return NaN;
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
}

/**
 * Seconds for which a receiver is sent nothing at all, after an answer that says it is overloaded. They don't
 * grow with a message's failures, or one that always gets a 502 would hold up all the others.
 */
export function pauseAfter(status: number | null, askedSeconds: number, firstSeconds: number): number {
  if (status === 429 || status === 502 || status === 504) return askedSeconds || firstSeconds;
  return status === 503 ? askedSeconds : 0;
}
