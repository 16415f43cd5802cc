import { money } from '../../format/money';
import { formatNumber, labelOf } from '../../format/words';
import type { Column } from '../layout/data-table';
import { formatStep, type Step } from './periods';

export function stepColumn(step: Step): Column<{ period?: string }> {
  return {
    header: labelOf(step),
    cell: ({ period }) => <span style={{ whiteSpace: 'nowrap' }}>{period && formatStep(period)}</span>,
  };
}

export function moneyColumn<Name extends string>(
  header: string,
  name: Name,
): Column<Record<Name, number> & { currency: string }> {
  return { header, align: 'right', cell: (row) => money(row[name], row.currency) };
}

export function countColumn<Name extends string>(header: string, name: Name): Column<Record<Name, number>> {
  return { header, align: 'right', cell: (row) => formatNumber(row[name]) };
}

/** `62.5%` for 0.625. */
export function percent(share: number, decimals = 1): string {
  return formatNumber(share, { style: 'percent', maximumFractionDigits: decimals });
}
