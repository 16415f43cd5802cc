import type { OpenAPIObject } from '@nestjs/swagger';

// Swagger keeps all named schemas in one table, where a shop's own class `Product` would replace Holdfast's. So the
// names of zod's schemas bear a mark until the document is whole.
const MARK = 'zod~';

type Schemas = Record<string, unknown>;

function renamed<Whole>(whole: Whole, table: string, rename: (name: string) => string): Whole {
  const reference = new RegExp(`(?<="#/${table}/)[^"/]+`, 'g');
  return JSON.parse(JSON.stringify(whole).replace(reference, rename)) as Whole;
}

function withKeys<Table extends Schemas>(table: Table, rename: (name: string) => string): Table {
  return Object.fromEntries(Object.entries(table).map(([name, schema]) => [rename(name), schema])) as Table;
}

export function withMarkedNames(converted: object): { schema: object; components: Schemas } {
  const mark = (name: string): string => MARK + name;
  const { definitions = {}, ...schema } = renamed<{ definitions?: Schemas }>(converted, 'definitions', mark);
  return { schema, components: withKeys(definitions, mark) };
}

/** A copy of the document without the marks. A class whose name is taken gives way: `Product` becomes `OwnProduct`. */
export function withSettledNames(draft: OpenAPIObject): OpenAPIObject {
  const isTaken = (name: string): boolean =>
    name === 'Problem' || MARK + name in (draft.components?.schemas ?? {});
  const settle = (name: string): string => (isTaken(name) ? `Own${name}` : name.replace(MARK, ''));
  const { components, ...document } = renamed(draft, 'components/schemas', settle);
  return { ...document, components: { ...components, schemas: withKeys(components?.schemas ?? {}, settle) } };
}
