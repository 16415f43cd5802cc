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
