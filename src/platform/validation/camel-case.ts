type Camel<Key> = Key extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Key;

export type CamelCased<Fields> = { [Key in keyof Fields as Camel<Key>]: Fields[Key] };

/** A request's fields under their entity's names. Values such as `meta` are left as they are. */
export function camelCased<Fields extends object>(fields: Fields): CamelCased<Fields> {
  const entries = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]: [string, unknown]) => [
      key.replace(/_(.)/g, (_, next: string) => next.toUpperCase()),
      value,
    ]);
  return Object.fromEntries(entries) as CamelCased<Fields>;
}
