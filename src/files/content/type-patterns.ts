import { lookup } from 'mime-types';
import { z } from 'zod';
import { type ContentType, isTextType } from './content-type.js';

/** An extension, a MIME type, or a family such as `image/*`. */
export const TypePattern = z
  .string()
  .toLowerCase()
  .regex(/^(\*|\*?\.?[a-z\d]+|([a-z]+|\*)\/([\w.+-]+|\*))$/, 'must list types such as jpg,pdf,image/*')
  .transform((pattern) => pattern.replace(/^\*?\./, ''));

/** No patterns allow everything. */
export function matchesAny(patterns: readonly string[], content: ContentType): boolean {
  return patterns.length === 0 || patterns.some((pattern) => matches(pattern, content));
}

function matches(pattern: string, { type, extension, provenAs }: ContentType): boolean {
  if (pattern === '*' || pattern === '*/*') return true;
  if (pattern.endsWith('/*')) return type.startsWith(pattern.slice(0, -1));
  // An animated PNG is a PNG to everyone who writes such a list.
  const types = type === 'image/apng' ? [type, 'image/png'] : [type];
  if (pattern.includes('/')) return types.includes(pattern);
  const named = lookup(pattern) || '';
  // Some formats go by several MIME types. A text format's extension proves nothing about binary content.
  return types.includes(named) || ((provenAs ?? [extension]).includes(pattern) && !isTextType(named));
}
