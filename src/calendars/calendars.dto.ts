import { z } from 'zod';
import { line, PageQuery, Uuid } from '../platform/index.js';

const ImportUrl = line(2048).refine(
  (url) => /^(https?|webcals?):\/\//i.test(url) && URL.canParse(url),
  'must be an http, https or webcal URL',
);

export const NewCalendarDto = z.strictObject({
  name: line().describe("The channel's. Its stays show under it"),
  import_url: ImportUrl.nullish().describe("The channel's feed. Without one, the calendar only exports"),
  ignore_blocks: z.boolean().optional().describe('Skips the dates that Airbnb has blocked and not sold'),
});
export type NewCalendarDto = z.output<typeof NewCalendarDto>;

export const UpdateCalendarDto = NewCalendarDto.partial();
export type UpdateCalendarDto = z.output<typeof UpdateCalendarDto>;

export const ConflictQuery = PageQuery.extend({ product_id: Uuid.optional(), calendar_id: Uuid.optional() });
export type ConflictQuery = z.output<typeof ConflictQuery>;
