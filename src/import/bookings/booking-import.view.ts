import { z } from 'zod';
import { Fault, Preview, Reading } from '../import.view.js';

export const BookingImportReport = z
  .object({
    created: z.int(),
    updated: z.int().describe('Always 0, since an order is changed only by an amendment'),
    unchanged: z.int().describe('The rows that an earlier import has taken'),
    errors: z.array(Fault).describe('Empty, since a file with faults is refused'),
    dry_run: z.boolean(),
    ...Reading.shape,
  })
  .meta({ id: 'BookingImportReport' });
export type BookingImportReport = z.output<typeof BookingImportReport>;

export const BookingImportPreview = BookingImportReport.omit({ dry_run: true })
  .extend(Preview.shape)
  .meta({ id: 'BookingImportPreview' });
export type BookingImportPreview = z.output<typeof BookingImportPreview>;
