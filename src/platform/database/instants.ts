/** Instants travel in JSON and in arrays as milliseconds since the epoch. Each function takes and gives SQL. */

export function epochMs(instant: string): string {
  return `(date_part('epoch', ${instant}) * 1000)::bigint`;
}

/** Whole seconds go apart, because a float can't hold the microseconds of a far year. */
export function fromEpochMs(ms: string): string {
  return `(to_timestamp(${ms} / 1000) + ${ms} % 1000 * interval '1 millisecond')`;
}
