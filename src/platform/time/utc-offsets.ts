import { HOUR, MINUTE } from './durations.js';

/** Less than any offset lasts in a zone, so that looking this often misses none. Palestine has some of one week. */
const strideOf = (timeZone: string): number => (/Gaza|Hebron/i.test(timeZone) ? 6 : 20) * 24;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Some hours in a row, during which a zone's clocks don't change. */
export interface SteadyHours {
  /** When the first begins on the local clock, counted as if that were UTC. */
  readonly localStart: number;
  readonly hours: number;
}

/**
 * Splits the hours from `start` on wherever the zone's clocks change. Temporal can find the changes too, but its
 * polyfill takes several times as long, and this runs while stock is locked.
 */
export function steadyHours(timeZone: string, start: number, hours: number): SteadyHours[] {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset', hour: 'numeric' });
  formats.set(timeZone, format);
  const offsetOf = (hour: number): number => offsetIn(format.format(start + hour * HOUR));

  const stride = strideOf(timeZone);
  const runs: SteadyHours[] = [];
  for (let first = 0; first < hours;) {
    const offset = offsetOf(first);
    // Strides on until the offset differs, and then halves the gap between the last same hour and the first other.
    let [same, other] = [first, hours];
    while (other - same > 1) {
      const probe = same + Math.min(stride, Math.floor((other - same) / 2));
      if (offsetOf(probe) === offset) same = probe;
      else other = probe;
    }
    runs.push({ localStart: start + first * HOUR + offset, hours: other - first });
    first = other;
  }
  return runs;
}

/** Reads the end of `3 PM GMT+05:45`. UTC itself is a bare `GMT`. */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000);
}
