import { z } from 'zod';
import { Amount, Currency, MomentText } from '../../../platform/index.js';
import { Note } from '../../stock/ledger/ledger.dto.js';

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

/** ISO counts Sunday as 7 and JavaScript as 0. They agree on the other days, so both are taken. */
const Weekday = z.union([z.int(), z.string()]).transform((given, context) => {
  const name = String(given).trim().toLowerCase();
  const named = WEEKDAYS.findIndex((day) => day === name || day.slice(0, 3) === name) + 1;
  const weekday = /^[0-7]$/.test(name) ? Number(name) || 7 : named;
  if (weekday === 0) context.addIssue('must be 1 (Monday) to 7 (Sunday), or a name such as "sat"');
  return weekday;
});

export const NewRateDto = z.strictObject({
  from: MomentText.nullish().describe('The first date'),
  until: MomentText.nullish().describe('The first date after it'),
  weekdays: z.array(Weekday).min(1).max(14).nullish(),
  unit_amount: Amount,
  currency: Currency.nullish(),
  priority: z.int32().default(0),
});
export type NewRateDto = z.output<typeof NewRateDto>;

export const NewBlackoutDto = z.strictObject({ from: MomentText, until: MomentText, note: Note });
export type NewBlackoutDto = z.output<typeof NewBlackoutDto>;
