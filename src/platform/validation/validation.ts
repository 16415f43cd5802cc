import { z } from 'zod';
import { type FieldError, invalid, invalidFields } from '../problems/problem.js';

const MAX_DEPTH = 32;
export const MAX_REPORTED = 20;
export const UNKNOWN_FIELD = 'is not a known field';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  int: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Zod's findings, worded to follow a field's name. */
export function describeIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is required';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be one of ${issue.values.map(String).join(', ')}`;
    case 'too_small':
      if (issue.minimum === 1 && ['string', 'array'].includes(issue.origin)) return 'must not be empty';
      return bound(issue.origin, issue.inclusive === false ? 'more than' : 'at least', issue.minimum);
    case 'too_big':
      return bound(issue.origin, issue.inclusive === false ? 'less than' : 'at most', issue.maximum);
    case 'invalid_format':
      return issue.format === 'regex' ? 'has the wrong form' : `must be a valid ${issue.format}`;
    default:
      return 'is not valid';
  }
}

function bound(origin: string, relation: string, limit: number | bigint): string {
  const amount = `${relation} ${String(limit)}`;
  if (origin === 'string') return `must be ${amount} characters long`;
  return origin === 'array' ? `must have ${amount} entries` : `must be ${amount}`;
}

/** Checks a value from outside, or throws a 422 that names the fields. `name` is what the value itself is called. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  name?: string,
): z.output<Schema> {
  const root = name ? [name] : [];
  checkStorable(value, root);
  const result = schema.safeParse(value, { error: describeIssue });
  if (result.success) return result.data;
  throw invalidFields(
    result.error.issues.flatMap((issue) => fieldErrors(issue, root)).slice(0, MAX_REPORTED),
  );
}

function fieldErrors(issue: z.core.$ZodIssue, root: PropertyKey[]): FieldError[] {
  const path = [...root, ...issue.path];
  return issue.code === 'unrecognized_keys'
    ? issue.keys.map((key) => ({ field: fieldName([...path, key]), message: UNKNOWN_FIELD }))
    : [{ field: fieldName(path), message: issue.message }];
}

export function fieldName(path: PropertyKey[]): string {
  return path.map(String).join('.').replaceAll('\0', '').toWellFormed().slice(0, 200) || 'body';
}

/** Refuses what JSON can say but PostgreSQL can't keep, and nesting that would exhaust a stack. */
export function checkStorable(value: unknown, path: PropertyKey[] = []): void {
  if (typeof value === 'string') {
    if (value.includes('\0')) throw invalid(fieldName(path), 'must not contain a NUL character');
    if (!value.isWellFormed()) throw invalid(fieldName(path), 'must be valid Unicode');
  } else if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw invalid(fieldName(path), 'is too large a number');
  } else if (typeof value === 'object' && value !== null) {
    if (path.length >= MAX_DEPTH) {
      throw invalid(fieldName(path.slice(0, 1)), `must not be nested more than ${MAX_DEPTH} levels deep`);
    }
    for (const [key, member] of Object.entries(value)) {
      path.push(key);
      if (key === '__proto__') throw invalid(fieldName(path), 'is not allowed as a name');
      checkStorable(key, path);
      checkStorable(member, path);
      path.pop();
    }
  }
}
