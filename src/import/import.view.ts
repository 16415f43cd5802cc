import { z } from 'zod';
import { FORMATS } from './import.dto.js';

export const Fault = z
  .object({
    row: z.int().nullable().meta({ description: 'As a spreadsheet numbers it. Null for the whole file.' }),
    column: z.string().nullable().meta({ description: 'The header, as the file spells it' }),
    field: z.string(),
    message: z.string(),
  })
  .meta({ id: 'ImportFault' });
export type Fault = z.output<typeof Fault>;

const WARNING_CODES = [
  'sku_made',
  'stock_changed',
  'oversell',
  'any_option',
  'tax_class',
  'unit',
  'rounded',
  'text_cut',
  'changed',
  'left_out',
  'row_left_out',
  'not_listed',
  'differs',
] as const;

export const Warning = Fault.omit({ field: true })
  .extend({ code: z.enum(WARNING_CODES) })
  .meta({ id: 'ImportWarning' });
export type Warning = z.output<typeof Warning>;

/** How a file was read. */
export const Reading = z.object({
  sheet: z.string().nullable().describe('The one that was read, of a workbook'),
  sheets: z.array(z.string()).describe("All of a workbook's"),
  columns: z
    .array(z.object({ header: z.string(), field: z.string().nullable() }))
    .meta({ description: 'What each column was read as. An ignored one has no field.' }),
  left_out: z.array(z.string()).describe('The ignored columns that have values'),
  warnings: z.array(Warning).describe('What was changed or left out'),
});
export type Reading = z.output<typeof Reading>;

export const ImportReport = z
  .object({
    format: z.enum(FORMATS).describe('The kind of file that it was taken for'),
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    errors: z.array(Fault).meta({ description: 'Empty, since a file with faults is refused' }),
    dry_run: z.boolean(),
    new_categories: z.array(z.string()),
    new_properties: z.array(z.string()),
    ...Reading.shape,
    images: z.object({
      listed: z.int().describe('How many the file names'),
      queued: z.int().describe('How many are being fetched, which takes the option images'),
      import_id: z.string().nullable().describe('For GET /api/picture-imports/{id}, if any are'),
    }),
  })
  .meta({ id: 'ImportReport' });
export type ImportReport = z.output<typeof ImportReport>;

export const ColumnPreview = z
  .object({
    position: z.int().describe('From 1. An option names the third column as #3'),
    header: z.string(),
    field: z.string().nullable().describe('Null if the column is ignored or at fault'),
    is_ignored: z.boolean(),
    sample: z.string().nullable().describe('The start of one of its first values'),
  })
  .meta({ id: 'ImportColumn' });
export type ColumnPreview = z.output<typeof ColumnPreview>;

/** What a preview has in the place of a report's members. */
export const Preview = z.object({
  errors: z.array(Fault).describe('While there are any, the counts are 0'),
  columns: z.array(ColumnPreview),
});

export const ChangePreview = z
  .object({
    row: z.int(),
    product_id: z.string().nullable().describe('Null for a product that would be created'),
    sku: z.string().nullable(),
    name: z.string().nullable(),
    options: z.array(z.string()).describe("The values of a variant's own properties"),
    changed: z
      .array(z.enum(['details', 'price', 'stock', 'categories', 'pools', 'relations']))
      .describe('What differs on a product that exists'),
  })
  .meta({ id: 'ImportChange' });
export type ChangePreview = z.output<typeof ChangePreview>;

export const ImportPreview = ImportReport.omit({ dry_run: true })
  .extend({
    ...Preview.shape,
    changes: z.array(ChangePreview).describe('The first 100'),
  })
  .meta({ id: 'ImportPreview' });
export type ImportPreview = z.output<typeof ImportPreview>;
