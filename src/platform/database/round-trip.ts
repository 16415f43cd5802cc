import type { Connection, FieldDef, Pool, PoolClient, Submittable } from 'pg';
import { type Parameter, parserOf, toParameter } from './column-types.js';
import type { Statement } from './statement.js';

/** One run of a statement. Its outcome is filled in as the answer arrives. */
export class Execution<Row = unknown> {
  readonly parameters: Parameter[];
  readonly rows: Row[] = [];
  /** What PostgreSQL says it did, such as `UPDATE 1`. */
  command?: string;

  constructor(
    readonly statement: Pick<Statement<never, Row>, 'name' | 'text'>,
    values: readonly unknown[] = [],
  ) {
    this.parameters = values.map((value) => toParameter(value));
  }
}

/** Sends the statements in one packet. They run in turn, each seeing what came before, and none runs after one that fails. */
export async function roundTrip(client: Pool | PoolClient, executions: readonly Execution[]): Promise<void> {
  try {
    // The types don't know that pg takes a callback with a query of one's own.
    const sender = client as { query(trip: Submittable, done: (error?: Error) => void): unknown };
    await new Promise<void>((resolve, reject) => {
      sender.query(new RoundTrip(executions), (error) => (error ? reject(error) : resolve()));
    });
  } catch (error) {
    // Its stack would otherwise show only the socket that it came from.
    if (error instanceof Error) Error.captureStackTrace(error);
    throw error;
  }
}

type RowReader = (texts: readonly (string | null)[]) => object;

/** The statements that each connection has prepared, by name. Their columns aren't asked for again. */
const prepared = new WeakMap<Connection, Map<string, RowReader>>();

/** pg's own query has one statement, and works its columns out on each run. pg calls these methods as the answer arrives. */
class RoundTrip implements Submittable {
  /** Set by pg. */
  callback?: (error?: Error) => void;
  private readers = new Map<string, RowReader>();
  private described?: RowReader;
  private completed = 0;

  constructor(private readonly executions: readonly Execution[]) {}

  submit(connection: Connection): void {
    this.readers = prepared.get(connection) ?? this.readers;
    prepared.set(connection, this.readers);
    connection.stream.cork();
    for (const { statement, parameters } of this.executions) {
      const { name = '', text } = statement;
      const isNew = !this.readers.has(name);
      // A first run that failed may have left it prepared.
      if (isNew && name) connection.close({ type: 'S', name }, true);
      if (isNew) connection.parse({ name, text, types: [] }, true);
      connection.bind({ statement: name, values: parameters }, true);
      if (isNew) connection.describe({ type: 'P' }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: FieldDef[] }): void {
    this.described = rowReader(fields);
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    this.current.rows.push(this.reader(fields));
  }

  handleCommandComplete({ text }: { text: string }): void {
    const { name } = this.current.statement;
    if (name) this.readers.set(name, this.reader);
    this.current.command = text;
    this.described = undefined;
    this.completed++;
  }

  handleReadyForQuery(): void {
    this.callback?.();
  }

  handleError(error: Error): void {
    this.callback?.(error);
  }

  private get current(): Execution {
    const execution = this.executions[this.completed];
    if (!execution) throw new Error('PostgreSQL answered more statements than were sent.');
    return execution;
  }

  private get reader(): RowReader {
    return this.described ?? this.readers.get(this.current.statement.name ?? '') ?? rowReader([]);
  }
}

function rowReader(fields: readonly FieldDef[]): RowReader {
  const nulls = Object.fromEntries<unknown>(fields.map(({ name }) => [name, null]));
  const columns = fields
    .map(({ name, dataTypeID }, index) => ({
      name,
      index,
      parse: parserOf(dataTypeID),
    }))
    // Of two columns with one name, the later counts.
    .filter(({ name, index }) => fields.findLastIndex((field) => field.name === name) === index);
  return (texts) => {
    const row = { ...nulls };
    for (const { name, index, parse } of columns) {
      const text = texts[index];
      if (typeof text === 'string') row[name] = parse(text);
    }
    return row;
  };
}
