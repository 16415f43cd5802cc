import { z } from 'zod';
import { BooleanText, line, numberText, Problem, slugKey } from '../../platform/index.js';

export const PROPERTY_TYPES = ['text', 'integer', 'number', 'boolean'] as const;
export type PropertyType = (typeof PROPERTY_TYPES)[number];

export const PropertyValue = z.union([z.string(), z.number(), z.boolean()]);
export type PropertyValue = z.output<typeof PropertyValue>;
export type PropertyValues = Record<string, PropertyValue>;

/** The type of each defined property, by slug. */
export type PropertyTypes = ReadonlyMap<string, PropertyType>;

const Text = z.string().trim().max(255);
const Decimal = z.number().min(-Number.MAX_SAFE_INTEGER).max(Number.MAX_SAFE_INTEGER);

type ValueSchema = z.ZodType<PropertyValue>;

const TYPES: Record<PropertyType, { wording: string; inJson: ValueSchema; inText: ValueSchema }> = {
  text: { wording: 'text of at most 255 characters', inJson: Text, inText: line() },
  integer: { wording: 'a whole number', inJson: z.int(), inText: numberText(z.int()) },
  number: { wording: 'a number', inJson: Decimal, inText: numberText(Decimal) },
  boolean: { wording: 'true or false', inJson: z.boolean(), inText: BooleanText },
};

/** A product's properties as they are stored. A null value stands for none. */
export function checkedProperties(given: Record<string, unknown>, types: PropertyTypes): PropertyValues {
  const entries = Object.entries(given).flatMap(([name, value]): [string, PropertyValue][] => {
    const [slug, field] = [slugKey(name), `properties.${name}`];
    const type = typeOf(slug, types, field);
    return value === null ? [] : [[slug, read(TYPES[type].inJson, value, { slug, type, field })]];
  });
  return Object.fromEntries(entries);
}

/** Reads a value from where there is only text, such as a query string. */
export function propertyFromText(
  slug: string,
  text: string,
  types: PropertyTypes,
  field: string,
): PropertyValue {
  const type = typeOf(slug, types, field);
  return read(TYPES[type].inText, text, { slug, type, field });
}

/** The same for the same properties in any order, and null for none. */
export function propertySetKey(properties: PropertyValues): string | null {
  const entries = Object.entries(properties).sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.length > 0 ? JSON.stringify(entries) : null;
}

function typeOf(slug: string, types: PropertyTypes, field: string): PropertyType {
  const type = types.get(slug);
  if (type) return type;
  const detail = `There is no property ${slug}. Define it at /api/properties first.`;
  throw new Problem('unknown_property', detail, { property: slug }).at(field);
}

function read(
  schema: ValueSchema,
  value: unknown,
  { slug, type, field }: { slug: string; type: PropertyType; field: string },
): PropertyValue {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const detail = `The property ${slug} must be ${TYPES[type].wording}.`;
  throw new Problem('wrong_property_type', detail, { property: slug }).at(field);
}
