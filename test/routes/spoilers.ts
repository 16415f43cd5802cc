import fc from 'fast-check';
import { edgesOf, MISFITS, urls } from './odd-values.js';
import { Form } from './wire.js';

/** What any route may be sent, whatever the document says of it. */
const READING_HEADERS = ['range', 'if-range', 'if-none-match', 'if-modified-since'];

/**
 * Generates changes to a good request, from its operation's schemas. A change is `[place, value]`, where a place
 * is a path into the request: `['body', 'items', 0, 'quantity']`.
 */
export class Spoilers {
  constructor(operations, website, ids) {
    Object.assign(this, { operations, website, ids });
  }

  /** Lists of one to three changes. Null for a route that takes no input. */
  for(sample) {
    const fields = this.fieldsOf(this.operations.of(sample), sample);
    if (fields.length === 0) return null;
    const change = fc.constantFrom(...fields).chain(({ place, edges, misfits }) => {
      const value = fc.oneof(
        { arbitrary: fc.constantFrom(...edges), weight: 4 },
        { arbitrary: fc.constantFrom(...misfits), weight: 1 },
      );
      return fc.tuple(fc.constant(place), value);
    });
    const changes = fc.oneof(fc.tuple(change), fc.array(change, { minLength: 1, maxLength: 3 }));
    return { fieldCount: fields.length, changes };
  }

  fieldsOf({ segments, parameters = [], requestBody, responses }, { body }) {
    const placeOf = ({ name, in: part }) => {
      if (part === 'path') return ['segments', segments.indexOf(`{${name}}`)];
      return part === 'query' ? ['query', name] : ['headers', name.toLowerCase()];
    };
    const headers = [...(requestBody ? ['content-type'] : []), ...(responses[206] ? READING_HEADERS : [])];
    const inputs = [...parameters, ...headers.map((name) => ({ name, in: 'header' }))];
    const content = requestBody?.content[body instanceof Form ? 'multipart/form-data' : 'application/json'];
    return [
      ...inputs.flatMap((input) => this.fieldsIn(input.schema, placeOf(input), input.name.toLowerCase())),
      ...(content && !Buffer.isBuffer(body) ? this.fieldsIn(content.schema, ['body'], 'body') : []),
    ];
  }

  /** A field, and those inside it. */
  fieldsIn(schema, place, name) {
    if (/(^|_)url$/.test(name)) return [{ place, edges: urls(this.website), misfits: [null, 0, [], {}] }];
    const shapes = this.operations.shapesOf(schema);
    const inner = shapes.flatMap(({ items, properties = {} }) => [
      ...(items ? this.fieldsIn(items, [...place, 0], name) : []),
      ...Object.entries(properties).flatMap(([key, member]) => this.fieldsIn(member, [...place, key], key)),
    ]);
    const edges = shapes.flatMap((shape) => this.edgesOf(shape, name));
    return [{ place, edges, misfits: MISFITS }, ...inner];
  }

  edgesOf(shape, name) {
    if (shape.type !== 'array') return edgesOf(shape, name, this.ids);
    const entries = this.operations.shapesOf(shape.items).flatMap((item) => this.edgesOf(item, name));
    const { maxItems = 20 } = shape;
    const repeated = [2, maxItems, maxItems + 1].map((length) => Array(length).fill(entries.at(0)));
    return [[], entries.slice(0, 10), entries.slice(-3), ...repeated];
  }
}

/** A copy of `target` with `value` at a place in it. */
export function withChange(target, [[key, ...rest], value]) {
  if (key === undefined) return value;
  const isList = typeof key === 'number';
  const copy = isList ? [] : target instanceof Form ? new Form() : {};
  if (typeof target === 'object' && Array.isArray(target) === isList) Object.assign(copy, target);
  return Object.assign(copy, { [key]: withChange(copy[key], [rest, value]) });
}
