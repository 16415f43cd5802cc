import { z } from 'zod';

/** Names any model: one of Holdfast's, or a record in the caller's own system. */
export interface ModelRef {
  readonly type: string;
  readonly id: string;
}

export const ModelTypeName = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z][a-z\d_.-]{0,63}$/, 'must be a name such as product or delivery_job');

/** Outside systems often count their records, so a number is taken as its digits. */
const ModelId = z
  .union(
    [z.string().trim().min(1).max(100), z.int()],
    'must be text of 1 to 100 characters, or a whole number',
  )
  .transform(String);

/** In a body, and as the `:type/:id` of a path with `@Param({ schema: ModelRefParams })`. */
export const ModelRefDto = z.strictObject({ type: ModelTypeName, id: ModelId });
export const ModelRefParams = z.object({ type: ModelTypeName, id: z.string().trim().min(1).max(100) });

export const ModelRefView = z.object({ type: z.string(), id: z.string() }).meta({ id: 'ModelRef' });

/** For maps and sets. A type's name has no colon. */
export function modelKey({ type, id }: ModelRef): string {
  return `${type}:${id}`;
}
