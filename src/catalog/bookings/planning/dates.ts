import { invalid, type Moment } from '../../../platform/index.js';

export interface Dates {
  readonly from: Moment;
  readonly until: Moment;
}

/** Both or neither. */
export function datesOf({ from, until }: { from?: Moment | null; until?: Moment | null }): Dates | null {
  if (from && until) return { from, until };
  if (from) throw invalid('until', 'is required with from');
  if (until) throw invalid('from', 'is required with until');
  return null;
}
