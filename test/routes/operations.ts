/** The operations of an OpenAPI document. */
export class Operations {
  constructor(document) {
    this.document = document;
    this.all = Object.entries(document.paths).flatMap(([path, item]) =>
      Object.entries(item).map(([verb, operation]) => {
        const method = verb.toUpperCase();
        return { ...operation, method, title: `${method} ${path}`, segments: path.split('/') };
      }),
    );
  }

  /** The one that a request reaches. As in the router, a fixed word wins over a parameter. */
  of({ method, segments }) {
    const isParameter = (segment) => segment.startsWith('{');
    const fits = (operation) =>
      operation.method === method &&
      operation.segments.length === segments.length &&
      operation.segments.every((segment, index) => isParameter(segment) || segment === segments[index]);
    const looseness = (operation) => operation.segments.filter(isParameter).length;
    return this.all.filter(fits).sort((a, b) => looseness(a) - looseness(b))[0];
  }

  /** The shapes that a schema allows, with no references or unions left at their top. */
  shapesOf(schema = {}) {
    if (schema.$ref) return this.shapesOf(this.document.components.schemas[schema.$ref.split('/').at(-1)]);
    const members = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    return members ? members.flatMap((member) => this.shapesOf(member)) : [schema];
  }
}
