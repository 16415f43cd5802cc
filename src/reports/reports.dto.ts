import { z } from 'zod';
import { MomentText, oneOf, Uuid } from '../platform/index.js';

export const ReportQuery = z.object({
  from: MomentText.describe("The first date, in the shop's time zone"),
  until: MomentText.describe('The first date after it'),
  format: oneOf(['json', 'csv']).default('json').describe('CSV has its amounts in major units'),
});
export type ReportQuery = z.output<typeof ReportQuery>;

export const SalesQuery = ReportQuery.extend({ by: oneOf(['day', 'month', 'product']).default('day') });
export type SalesQuery = z.output<typeof SalesQuery>;

export const OccupancyQuery = ReportQuery.extend({
  by: oneOf(['day', 'month']).default('day'),
  product_id: Uuid.optional().describe('All that is booked by the day, if not given'),
});
export type OccupancyQuery = z.output<typeof OccupancyQuery>;
