import { formatNumber } from '../../format/words';

/** How spreadsheets write CSV. Where the comma is the decimal mark, semicolons divide the cells. */
export const DIALECTS = {
  point: { label: 'Commas between cells, and 12.50', delimiter: ',', decimal: '.' },
  comma: { label: 'Semicolons between cells, and 12,50', delimiter: ';', decimal: ',' },
};
export type Dialect = keyof typeof DIALECTS;

/** The one that a spreadsheet in the shop's language opens. */
export function shopDialect(): Dialect {
  return formatNumber(0.5).includes(',') ? 'comma' : 'point';
}
