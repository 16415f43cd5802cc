/** The values that requests and settings are made of, read as people type them. */
import { z } from 'zod';
import { isMoment, type Moment, parseMoment } from '../time/moment.js';

export const MAX_QUANTITY = 10_000;
export const MAX_IDS = 1000;
/** Ten thousand of the dearest product still add up exactly in a JavaScript number. */
export const MAX_AMOUNT = 900_000_000_000;
const MAX_META_BYTES = 16 * 1024;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

export function isUuid(text: string): boolean {
  return UUID.test(text);
}

export const Uuid = z.string().trim().toLowerCase().refine(isUuid, 'must be a UUID').meta({ format: 'uuid' });

export const Email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s@<>,;\p{Cc}]+@[^\s@<>,;.\p{Cc}]+(\.[^\s@<>,;.\p{Cc}]+)*$/u, 'must be an email address')
  .meta({ format: 'email', pattern: undefined });

export const Currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => CURRENCIES.has(code), 'must be an ISO 4217 currency code, such as USD')
  .meta({ example: 'USD' });

export const TimeZone = z
  .string()
  .trim()
  .transform((name, context) => {
    const canonical = canonicalZone(name);
    if (!canonical) context.addIssue('must be a time zone, such as Europe/Vienna');
    // ICU calls some zones by an old name (Asia/Calcutta), so it only gets to mend the case.
    return canonical?.toLowerCase() === name.toLowerCase() ? canonical : name;
  });

/** Node 22 also takes an offset such as +02:00, which Node 20 then couldn't read from the database. */
function canonicalZone(name: string): string | undefined {
  if (!/^[a-z]/i.test(name)) return undefined;
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** Money, in the currency's minor unit. */
export const Amount = z.int().min(0).max(MAX_AMOUNT);

export const Quantity = z.int().min(1).max(MAX_QUANTITY);

export const WebUrl = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }).max(2048);

export const Percent = z
  .number()
  .min(0)
  .max(100)
  .refine((percent) => Number(percent.toFixed(4)) === percent, 'must have at most four decimals');

export const Meta = z
  .record(z.string(), z.unknown())
  .refine((meta) => Buffer.byteLength(JSON.stringify(meta)) <= MAX_META_BYTES, 'must be at most 16 KiB');
export type Meta = z.output<typeof Meta>;

const WrittenMoment = z
  .string()
  .transform((text, context) => {
    const moment = parseMoment(text);
    if (!moment) context.addIssue('must be a real date or time, such as 2031-01-15 or 2031-01-15T15:00:00Z');
    return moment ?? z.NEVER;
  })
  .meta({ description: 'A date, a local time, or an instant with an offset', example: '2031-01-15' });

/**
 * A date, a local time or an instant. Whoever knows the time zone resolves it, with `toDate`.
 * A script may also give a `Date`, and a service one that a route has read already.
 */
export const MomentText = z.preprocess(
  (value: string | Date | Moment) => (value instanceof Date || isMoment(value) ? value.toJSON() : value),
  WrittenMoment,
);

/** An instant in a response. */
export const Timestamp = z.string().meta({ format: 'date-time' });

/** A short text that isn't blank, such as a name. */
export function line(maxLength = 255): z.ZodString {
  return z.string().trim().min(1).max(maxLength);
}

/** One of `names`, in any case and with spaces around. */
export function oneOf<const Name extends string>(names: readonly Name[]): z.ZodType<Name, Name> {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  const asListed = (value: unknown): unknown =>
    typeof value === 'string' ? (byLowerCase.get(value.trim().toLowerCase()) ?? value) : value;
  return z.preprocess<unknown, z.ZodType<Name>, Name>(asListed, z.enum(names));
}

export function idList<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).max(MAX_IDS);
}

// Query strings, form fields and settings carry only text.

export const BooleanText = z.preprocess((value: boolean | string) => {
  const flag = z.stringbool().safeParse(typeof value === 'string' ? value.trim() : value);
  return flag.success ? flag.data : value;
}, z.boolean());

/** Only plain decimals: `Number` would also take `0x10`, `1e3` and the empty string. */
export function numberText<Schema extends z.ZodType<number>>(
  schema: Schema,
): z.ZodType<z.output<Schema>, number | string> {
  return z.preprocess(
    (value: number | string) =>
      typeof value === 'string' && /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(value) ? Number(value) : value,
    schema,
  );
}

export function integerText(min: number, max: number): z.ZodType<number, number | string> {
  return numberText(z.int().min(min).max(max));
}

/** `a,b`, or the same parameter given several times. */
export function commaList<Item extends z.ZodType>(
  item: Item,
): z.ZodType<z.output<Item>[], readonly z.input<Item>[] | string> {
  const split = (value: unknown): unknown[] =>
    typeof value === 'string' ? value.split(',').flatMap((entry) => entry.trim() || []) : [value];
  return z.preprocess(
    (value: readonly z.input<Item>[] | string) => [value].flat().flatMap(split),
    idList(item),
  );
}
