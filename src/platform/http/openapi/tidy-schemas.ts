type Node = Record<string, unknown>;

/** Takes out of every schema below `value` what zod writes and no reader is helped by. */
export function tidySchemas(value: unknown, side: 'request' | 'response'): void {
  if (!isNode(value)) return;
  if (value.minimum === Number.MIN_SAFE_INTEGER) delete value.minimum;
  if (value.maximum === Number.MAX_SAFE_INTEGER) delete value.maximum;
  // Requests do refuse unknown fields. A client that did so would break when a response gains one.
  if (side === 'response' && value.additionalProperties === false) delete value.additionalProperties;
  if (value.type === 'object' && isNode(value.properties)) {
    value.properties = Object.fromEntries(
      Object.entries(value.properties).filter(([, schema]) => !acceptsNothing(schema)),
    );
  }
  for (const child of Object.values(value)) tidySchemas(child, side);
}

/** A field that is declared only so that its refusal can say where to go instead. */
function acceptsNothing(schema: unknown): boolean {
  return isNode(schema) && isNode(schema.not) && Object.keys(schema.not).length === 0;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null;
}
