import { z } from 'zod';
import { BOOKING_STATUSES, BOOKING_UNITS } from '../../catalog/index.js';
import { commaList, MomentText, oneOf, PageQuery, Uuid } from '../../platform/index.js';
import { SearchText } from '../orders.dto.js';

export const BookingQuery = PageQuery.extend({
  arriving: MomentText.optional().describe("A date in each product's time zone"),
  departing: MomentText.optional(),
  staying: MomentText.optional().describe('Those who spend that night, or are booked within that day'),
  product_id: Uuid.optional().describe("A pool gives its items' bookings"),
  order_id: Uuid.optional(),
  status: commaList(oneOf(BOOKING_STATUSES)).optional(),
  q: SearchText.optional(),
});
export type BookingQuery = z.output<typeof BookingQuery>;

export const TimelineQuery = z.object({ from: MomentText, until: MomentText.describe('A date is included') });
export type TimelineQuery = z.output<typeof TimelineQuery>;

export const ShopTimelineQuery = TimelineQuery.extend({
  unit: oneOf(BOOKING_UNITS).optional().describe('Only what is booked by the day, or by the hour'),
  product_id: Uuid.optional(),
});
export type ShopTimelineQuery = z.output<typeof ShopTimelineQuery>;
