import { line, Problem } from '../../platform/index.js';

export const STANDARD = 'standard';
/** No rate may name it. */
export const EXEMPT = 'exempt';

export const TaxCategory = line(100)
  .toLowerCase()
  .normalize()
  .describe(`${STANDARD}, ${EXEMPT}, or any that a tax rate names`);

/** A misspelt category would match no rate, and so sell without tax. One that was set before may stay. */
export function requireTaxCategory(
  category: string | null,
  before: string | null,
  known: readonly string[],
): void {
  if (category === null || category === before || known.includes(category)) return;
  const detail = `No tax rate has the category "${category}". Add one first, or use one of ${known.join(', ')}.`;
  throw new Problem('unknown_tax_category', detail).at('tax_category');
}
