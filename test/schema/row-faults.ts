import pg from 'pg';

/** What a column's value is in JavaScript, by its type's name or else its category. JSON may be anything. */
const KINDS = {
  bytea: 'Buffer',
  uuid: 'string',
  date: 'string',
  S: 'string',
  N: 'number',
  B: 'boolean',
  D: 'Date',
  A: 'array',
};

/** Where the declared rows and the database disagree. */
export async function rowFaults(url, declared) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    const types = (await client.query('SELECT oid, typname, typcategory FROM pg_type')).rows;
    const kinds = new Map(types.map((type) => [type.oid, KINDS[type.typname] ?? KINDS[type.typcategory]]));
    const { rows: columns } = await client.query(`
      SELECT attrelid AS "tableID", attnum AS "columnID", relname AS table, attname AS name, atttypid AS "dataTypeID",
        NOT attnotnull AS "isNullable"
      FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
      WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped`);

    const faults = [];
    for (const row of declared) {
      const found = await resultColumns(client, selectBehind(row.text, declared)).then(
        (result) => faultsOf(row, result, { kinds, columns }),
        (error) => [` can't be prepared: ${error.message}`],
      );
      faults.push(...found.map((fault) => row.name + fault));
    }
    return faults;
  } finally {
    await client.end();
  }
}

/** A `FETCH` gives the rows of its cursor's query. */
function selectBehind(text, declared) {
  const [, cursor] = /^FETCH \d+ FROM (\w+)$/.exec(text) ?? [];
  const opening = cursor && declared.find((other) => other.text.includes(`DECLARE ${cursor} `));
  return opening ? opening.text.split('CURSOR FOR')[1] : text;
}

/** Asks PostgreSQL what a statement would give, without running it. */
function resultColumns(client, text) {
  return new Promise((resolve, reject) => {
    let fields = [];
    client.query({
      submit(connection) {
        connection.parse({ text });
        connection.describe({ type: 'S' });
        connection.sync();
      },
      handleRowDescription: (description) => (fields = description.fields),
      handleError: reject,
      handleReadyForQuery: () => resolve(fields),
    });
  });
}

function* faultsIn(path, { kinds }, kind, isNullable) {
  if (kind && !kinds.includes(kind)) yield `${path} is a ${kind}, and is declared as ${kinds.join(' or ')}`;
  if (isNullable && !kinds.includes('null')) yield `${path} may be null`;
}

function faultsOf({ text, fields }, result, schema) {
  return Object.entries(fields).flatMap(([name, field]) => {
    const given = result.find((column) => column.name === name);
    if (!given) return `.${name} is not in the result`;
    const column = schema.columns.find(
      (it) => it.tableID === given.tableID && it.columnID === given.columnID,
    );
    return [
      ...faultsIn(`.${name}`, field, schema.kinds.get(given.dataTypeID), column?.isNullable),
      ...(column ? [] : jsonFaults(`.${name}`, field.fields, text, schema)),
    ];
  });
}

/** PostgreSQL can't describe what is inside JSON, so the statement's `json_build_object` is read instead. */
function jsonFaults(path, fields = {}, text, schema) {
  const names = Object.keys(fields);
  const shared = ({ members }) => names.filter((name) => members.has(name)).length;
  const [built] = builtObjects(text).sort((a, b) => shared(b) - shared(a) || a.members.size - b.members.size);
  if (!built || shared(built) === 0) return [];
  return Object.entries(fields).flatMap(([name, field]) => {
    if (!built.members.has(name)) return `${path}.${name} is not in the result`;
    const source = built.members.get(name).replace(/^\w+\./, '');
    const column = schema.columns.find((it) => it.table === built.table && it.name === source);
    return column
      ? [...faultsIn(`${path}.${name}`, field, schema.kinds.get(column.dataTypeID), column.isNullable)]
      : jsonFaults(`${path}.${name}`, field.fields, text, schema);
  });
}

/** Each object's SQL by member, and the table that it is next said to be from. */
function builtObjects(text) {
  return [...text.matchAll(/json_build_object\(/g)].map(({ 0: opening, index }) => {
    const args = [''];
    let at = index + opening.length;
    for (let depth = 0; depth > 0 || text[at] !== ')'; at++) {
      depth += Number(text[at] === '(') - Number(text[at] === ')');
      if (depth === 0 && text[at] === ',') args.push('');
      else args[args.length - 1] += text[at];
    }
    const pairs = args.flatMap((key, n) => (n % 2 ? [] : [[key.trim().slice(1, -1), args[n + 1].trim()]]));
    return { members: new Map(pairs), table: /FROM (\w+)/.exec(text.slice(at))?.[1] };
  });
}
