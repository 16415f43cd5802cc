import { z } from 'zod';

export const Percent = z
  .number()
  .min(0)
  .max(100)
  .refine((percent) => Number(percent.toFixed(4)) === percent, 'must have at most four decimals');
