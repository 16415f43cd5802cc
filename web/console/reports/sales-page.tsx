import { NativeSelect } from '@mantine/core';
import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { formatNumber } from '../../format/words';
import { Empty } from '../../ui/empty';
import { useUrlState } from '../../ui/use-url-state';
import { Figure, Figures } from './figures';
import { queryFor, stepFor, STEPS, usePeriod } from './periods';
import { ReportPage } from './report-page';
import { ReportRows, sumOf } from './report-rows';
import { SalesByPeriod, SalesByProduct } from './sales-breakdowns';

export function SalesPage(): ReactNode {
  const [period] = usePeriod();
  const [asked, change] = useUrlState('by');
  const step = stepFor(period, asked.by);
  const by = asked.by === 'product' ? 'product' : step;
  // An order counts once in these, and by product once for each product that it has.
  const sales = queries.useQuery('get', '/api/reports/sales', {
    params: { query: { ...queryFor(period), by: step } },
  });

  return (
    <ReportPage
      report="sales"
      description="A sale counts on the day its order is confirmed. A change, a cancellation, a payment and a refund each count on their own day, so a figure can be negative."
      readCsv={() =>
        api.GET('/api/reports/sales', {
          params: { query: { ...queryFor(period), by, format: 'csv' } },
          parseAs: 'blob',
        })
      }
      filters={
        <NativeSelect
          aria-label="Grouping"
          data={[...STEPS, { value: 'product', label: 'By product' }]}
          value={by}
          onChange={({ target }) => change({ by: target.value })}
        />
      }
    >
      <ReportRows
        query={sales}
        empty={
          <Empty icon={ChartColumn} title="No sales in this period">
            Confirmed orders, payments and refunds are added up here.
          </Empty>
        }
      >
        {(rows, currency) => (
          <>
            <SalesFigures rows={rows} currency={currency} />
            {by === 'product' ? (
              <SalesByProduct period={period} currency={currency} />
            ) : (
              <SalesByPeriod rows={rows} period={period} step={step} currency={currency} />
            )}
          </>
        )}
      </ReportRows>
    </ReportPage>
  );
}

function SalesFigures({ rows, currency }: { rows: Schema<'SalesRow'>[]; currency: string }): ReactNode {
  const amount = (name: 'total' | 'tax' | 'net' | 'discounts' | 'paid' | 'refunded'): string =>
    money(sumOf(rows, name), currency);
  return (
    <Figures>
      <Figure label="Total sales" value={amount('total')} note={`With ${amount('tax')} of tax`} />
      <Figure label="Net sales" value={amount('net')} note={`After ${amount('discounts')} of discounts`} />
      <Figure label="Orders" value={formatNumber(sumOf(rows, 'orders'))} note="Confirmed, less cancelled" />
      <Figure label="Paid" value={amount('paid')} note={`${amount('refunded')} refunded`} />
    </Figures>
  );
}
