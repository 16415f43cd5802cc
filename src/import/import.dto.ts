import { z } from 'zod';
import { BooleanText, line, oneOf } from '../platform/index.js';

const MARK_NAMES: Record<string, string> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  '\\t': '\t',
  pipe: '|',
  point: '.',
  dot: '.',
};

/** A punctuation mark, or its name: a shell or a URL makes some of them hard to type. */
function mark<const Marks extends readonly string[]>(marks: Marks, names: string): z.ZodType<Marks[number]> {
  return z
    .string()
    .transform((text) => MARK_NAMES[text.toLowerCase()] ?? text)
    .pipe(z.enum(marks, `must be ${names}`))
    .meta({ description: names });
}

export const DELIMITERS = [',', ';', '\t', '|'] as const;

const Delimiter = mark(DELIMITERS, 'comma, semicolon, tab or pipe');
const DecimalMark = mark(['.', ','], 'point or comma');
export type DecimalMark = z.output<typeof DecimalMark>;

const DateOrder = oneOf(['dmy', 'mdy']);
export type DateOrder = z.output<typeof DateOrder>;

/** Headers may have commas in them, so a list is made by repeating the option. */
function repeatable(item: z.ZodString): z.ZodOptional<z.ZodType<string[]>> {
  return z.preprocess((value) => [value].flat(), z.array(item)).optional();
}

/** For any kind of import. */
export const ReadingOptions = z.strictObject({
  dry_run: BooleanText.optional(),
  map: repeatable(line(500).regex(/.=[^=]+$/, 'must be a header and a field, as in Farbe=property:colour')),
  ignore: repeatable(line(500)),
  ignore_unknown: BooleanText.optional(),
  sheet: line(100).optional().describe("A workbook's sheet, by name or number. The first by default"),
  decimal: DecimalMark.optional(),
  date_order: DateOrder.optional(),
  delimiter: Delimiter.optional(),
  encoding: line(40).optional(),
});
export type ReadingOptions = z.output<typeof ReadingOptions>;

export const FORMATS = ['holdfast', 'shopify', 'woocommerce'] as const;
export type Format = (typeof FORMATS)[number];

export const ImportOptions = ReadingOptions.extend({
  format: oneOf(FORMATS).optional().describe("Which kind of file it is, if its headers don't show that"),
  images: BooleanText.optional().describe("Fetches the file's pictures afterwards, in the background"),
});
export type ImportOptions = z.output<typeof ImportOptions>;

const ExportFormat = oneOf(['csv', 'xlsx']);

export const ExportOptions = z.strictObject({
  format: ExportFormat.default('csv'),
  with_stock: z.boolean().default(false),
  delimiter: Delimiter.default(','),
  decimal: DecimalMark.default('.'),
});
export type ExportOptions = z.output<typeof ExportOptions>;

export const ExportQuery = z
  .strictObject({ format: ExportFormat, with_stock: BooleanText, delimiter: Delimiter, decimal: DecimalMark })
  .partial();
export type ExportQuery = z.output<typeof ExportQuery>;
