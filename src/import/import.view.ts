import { z } from 'zod';

export const Fault = z
  .object({
    row: z.int().nullable().meta({ description: 'As a spreadsheet numbers it. Null for the whole file.' }),
    column: z.string().nullable().meta({ description: 'The header, as the file spells it' }),
    field: z.string(),
    message: z.string(),
  })
  .meta({ id: 'ImportFault' });
export type Fault = z.output<typeof Fault>;

export const ImportReport = z
  .object({
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    errors: z.array(Fault).meta({ description: 'Empty, since a file with faults is refused' }),
    dry_run: z.boolean(),
    new_categories: z.array(z.string()),
    new_properties: z.array(z.string()),
    columns: z
      .array(z.object({ header: z.string(), field: z.string().nullable() }))
      .meta({ description: 'What each column was read as. An ignored one has no field.' }),
  })
  .meta({ id: 'ImportReport' });
export type ImportReport = z.output<typeof ImportReport>;

export const ColumnPreview = z
  .object({
    position: z.int().describe('From 1. An option names the third column as #3'),
    header: z.string(),
    field: z.string().nullable().describe('Null if the column is ignored or at fault'),
    sample: z.string().nullable().describe('The start of one of its first values'),
  })
  .meta({ id: 'ImportColumn' });
export type ColumnPreview = z.output<typeof ColumnPreview>;

export const ChangePreview = z
  .object({
    row: z.int(),
    product_id: z.string().nullable().describe('Null for a product that would be created'),
    sku: z.string().nullable(),
    name: z.string().nullable(),
    changed: z
      .array(z.enum(['details', 'price', 'stock', 'categories', 'pools']))
      .describe('What differs on a product that exists'),
  })
  .meta({ id: 'ImportChange' });
export type ChangePreview = z.output<typeof ChangePreview>;

export const ImportPreview = ImportReport.omit({ dry_run: true })
  .extend({
    errors: z.array(Fault).describe('While there are any, the counts are 0 and there are no changes'),
    columns: z.array(ColumnPreview),
    changes: z.array(ChangePreview).describe('The first 100'),
  })
  .meta({ id: 'ImportPreview' });
export type ImportPreview = z.output<typeof ImportPreview>;
