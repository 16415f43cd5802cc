import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { dotted, labelOf } from '../../format/words';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { Chart, inMoney } from './chart';
import { countColumn, moneyColumn, stepColumn } from './columns';
import { formatStep, type Period, queryFor, type Step, stepsIn } from './periods';

type Row = Schema<'SalesRow'>;

const AMOUNTS = [
  'discounts',
  'net',
  'shipping',
  'tax',
  'cancellation_fees',
  'total',
  'paid',
  'refunded',
] as const;
const BEST_SELLERS = 10;

const PRODUCT: Column<Row> = {
  header: 'Product',
  cell: ({ product_id, name }) => (
    <Text size="sm" c={product_id ? undefined : 'dimmed'} miw={140}>
      {product_id ? name : 'Shipping and payments'}
    </Text>
  ),
};

interface Props {
  period: Period;
  currency: string;
}

export function SalesByPeriod({
  rows,
  period,
  step,
  currency,
}: Props & { rows: Row[]; step: Step }): ReactNode {
  const totals = new Map(rows.map((row) => [row.period, row.total]));
  const bars = stepsIn(period, step).map((it) => ({
    label: formatStep(it, 'brief'),
    value: totals.get(it) ?? 0,
  }));
  return (
    <>
      <Chart title={`Total sales by ${step}`} name="Total" bars={bars} {...inMoney(currency)} />
      <SalesTable rows={rows} first={stepColumn(step)} />
    </>
  );
}

export function SalesByProduct({ period, currency }: Props): ReactNode {
  const sales = queries.useQuery('get', '/api/reports/sales', {
    params: { query: { ...queryFor(period), by: 'product' } },
  });
  return (
    <Loaded query={sales}>
      {({ data }) => {
        const rows = toldApart(data.filter((row) => row.currency === currency));
        const bars = rows
          .flatMap(({ product_id, name, net }) => (product_id ? { label: name ?? '', value: net } : []))
          .slice(0, BEST_SELLERS);
        return (
          <>
            {bars.length > 0 && (
              <Chart title="Best sellers by net sales" name="Net" bars={bars} lying {...inMoney(currency)} />
            )}
            <SalesTable rows={rows} first={PRODUCT} />
          </>
        );
      }}
    </Loaded>
  );
}

/** Variants share their master's name. */
function toldApart(rows: Row[]): Row[] {
  const lastOf = new Map(rows.map((row) => [row.name, row]));
  const shared = new Set(rows.filter((row) => lastOf.get(row.name) !== row).map(({ name }) => name));
  return rows.map((row) => (shared.has(row.name) ? { ...row, name: dotted(row.name, row.sku) } : row));
}

/** An amount that is zero all the way down gets no column. */
function SalesTable({ rows, first }: { rows: Row[]; first: Column<Row> }): ReactNode {
  const amounts = AMOUNTS.filter((name) => name === 'total' || rows.some((row) => row[name] !== 0));
  const columns = [
    first,
    countColumn('Orders', 'orders'),
    ...amounts.map((name) => moneyColumn(labelOf(name), name)),
  ];
  return (
    <Section flush>
      <DataTable<Row> rows={rows} columns={columns} empty={null} />
    </Section>
  );
}
