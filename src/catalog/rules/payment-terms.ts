import { z } from 'zod';
import { Percent } from '../../platform/index.js';

const HOURS_IN_TEN_YEARS = 87_840;

/** What cancelling costs until so many hours before arrival. It comes out with the earliest step first. */
export const CancellationPolicy = z
  .array(z.strictObject({ hours_before: z.int().min(0).max(HOURS_IN_TEN_YEARS), fee_percent: Percent }))
  .max(20)
  .refine(
    (steps) => new Set(steps.map(({ hours_before }) => hours_before)).size === steps.length,
    'must not have two steps with the same hours_before',
  )
  .overwrite((steps) => steps.toSorted((a, b) => b.hours_before - a.hours_before));
export type CancellationPolicy = z.output<typeof CancellationPolicy>;
