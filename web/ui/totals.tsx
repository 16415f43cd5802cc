import type { ReactNode } from 'react';
import type { Schema } from '../api/types';
import { money } from '../format/money';
import { formatNumber } from '../format/words';
import { Fact, Facts } from './facts';

type Charges = Pick<
  Schema<'Quote'>,
  | 'currency'
  | 'subtotal'
  | 'shipping_total'
  | 'total'
  | 'prices_include_tax'
  | 'taxes'
  | 'discounts'
  | 'shipping_method'
>;

interface Props {
  /** A quote, a cart or an order. */
  of: Charges;
  lines: { fees: { name: string; amount: number }[] }[];
  /** What the subtotal is for, if that can be said in a few words. */
  subject?: string;
  /** More facts, below the total. */
  children?: ReactNode;
}

/** How a total comes about. */
export function Totals({ of: charges, lines, subject = 'Subtotal', children }: Props): ReactNode {
  const format = (amount: number | null): string => money(amount ?? 0, charges.currency);
  const fees = new Map<string, number>();
  for (const { name, amount } of lines.flatMap((line) => line.fees))
    fees.set(name, (fees.get(name) ?? 0) + amount);
  const taxes = charges.taxes.map(({ name, percent, amount }, index) => (
    <Fact
      key={index}
      label={`${charges.prices_include_tax ? 'Includes ' : ''}${name}${name.includes('%') ? '' : ` (${formatNumber(percent)}%)`}`}
    >
      {format(amount)}
    </Fact>
  ));

  return (
    <Facts>
      <Fact label={subject}>{format(charges.subtotal)}</Fact>
      {[...fees].map(([name, amount]) => (
        <Fact key={name} label={name}>
          {format(amount)}
        </Fact>
      ))}
      {charges.discounts
        .filter(({ amount }) => amount > 0)
        .map(({ id, name, code, amount }) => (
          <Fact key={id} label={code ? `${name} (${code})` : name}>
            {format(-amount)}
          </Fact>
        ))}
      {charges.shipping_method && (
        <Fact label={charges.shipping_method.name}>{format(charges.shipping_total)}</Fact>
      )}
      {!charges.prices_include_tax && taxes}
      <Fact label="Total" strong>
        {format(charges.total)}
      </Fact>
      {charges.prices_include_tax && taxes}
      {children}
    </Facts>
  );
}
