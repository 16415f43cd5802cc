import pg from 'pg';

// Instants must not pass through this machine's time zone on their way in.
pg.defaults.parseInputDatesAsUTC = true;

/** How a column's text becomes a value. */
export const columnTypes = new pg.TypeOverrides();
// Money and counters are bigint, and every limit keeps them far below 2^53.
columnTypes.setTypeParser(pg.types.builtins.INT8, Number);
// A calendar date is no instant, so it stays text.
columnTypes.setTypeParser(pg.types.builtins.DATE, String);

// pg's types have the next two functions wrong, or leave them out.

export function parserOf(typeId: number): (text: string) => unknown {
  return columnTypes.getTypeParser(typeId) as unknown as (text: string) => unknown;
}

export type Parameter = string | Buffer | null;

/** What pg sends for a value. */
export const toParameter = (pg as unknown as { utils: { prepareValue: (value: unknown) => Parameter } }).utils
  .prepareValue;
