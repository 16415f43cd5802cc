import { hash } from 'node:crypto';

/** SQL with typed parameters and rows. */
export interface Statement<Parameters extends unknown[], Row> {
  readonly text: string;
  readonly name?: string;
  /** Never set: it only carries the types. */
  readonly types?: (parameters: Parameters) => Row;
}

/** Fixed SQL. Each connection parses and plans it once, which is most of the cost of a small query. */
export function statement<Parameters extends unknown[], Row = never>(
  text: string,
): Statement<Parameters, Row> {
  return { text, name: hash('sha1', text, 'base64url') };
}

/** SQL that is planned for its values each time: for text put together at run time, and for skewed data. */
export function unprepared<Parameters extends unknown[], Row = never>(
  text: string,
): Statement<Parameters, Row> {
  return { text };
}

/**
 * An array parameter whose length the planner can't see. If it could, it would find a plan for a short array
 * cheaper than the prepared one, and so plan afresh on every call, at several times the cost of running it.
 */
export function arrayOf(type: string, parameter: string): string {
  return `(SELECT ${parameter}::${type}[])::${type}[]`;
}

/** A `LIKE` pattern that finds the text as it is, even with `%` or `_` in it. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** For `ON CONFLICT DO UPDATE SET`: gives each of a list of columns the value that was to be inserted. */
export function fromExcluded(columns: string): string {
  return columns.replace(/\w+/g, '$& = excluded.$&');
}
