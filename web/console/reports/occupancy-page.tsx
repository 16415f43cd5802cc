import { NativeSelect } from '@mantine/core';
import { BedDouble } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { count, formatNumber } from '../../format/words';
import { Empty } from '../../ui/empty';
import { Section } from '../../ui/section';
import { useUrlState } from '../../ui/use-url-state';
import { type Column, DataTable } from '../layout/data-table';
import { Chart } from './chart';
import { countColumn, moneyColumn, percent, stepColumn } from './columns';
import { Figure, Figures } from './figures';
import { formatStep, queryFor, stepFor, STEPS, usePeriod } from './periods';
import { ReportPage } from './report-page';
import { ReportRows, sumOf } from './report-rows';
import { RoomSelect } from './room-select';

type Row = Schema<'OccupancyRow'>;

const COLUMNS: Column<Row>[] = [
  countColumn('Available', 'available'),
  countColumn('Booked', 'sold'),
  { header: 'Occupancy', align: 'right', cell: ({ occupancy }) => percent(occupancy) },
  moneyColumn('Revenue', 'revenue'),
  moneyColumn('Average rate', 'adr'),
  moneyColumn('Per available night', 'revpar'),
];

export function OccupancyPage(): ReactNode {
  const [period] = usePeriod();
  const [asked, change] = useUrlState('by', 'product');
  const step = stepFor(period, asked.by);
  const query = { ...queryFor(period), by: step, product_id: asked.product || undefined };
  const nights = queries.useQuery('get', '/api/reports/occupancy', { params: { query } });

  return (
    <ReportPage
      report="occupancy"
      description="A night counts on the day it is slept, whenever it was booked. Revenue is after discounts, and without tax and fees."
      readCsv={() =>
        api.GET('/api/reports/occupancy', { params: { query: { ...query, format: 'csv' } }, parseAs: 'blob' })
      }
      filters={
        <>
          <NativeSelect
            aria-label="Grouping"
            data={STEPS}
            value={step}
            onChange={({ target }) => change({ by: target.value })}
          />
          <RoomSelect value={asked.product} onChange={(product) => change({ product })} />
        </>
      }
    >
      <ReportRows
        query={nights}
        counts={({ available, sold, charged }) => available + sold + charged > 0}
        empty={
          <Empty icon={BedDouble} title="No nights to count">
            This shows how full your rooms are, and anything else that is booked by the day.
          </Empty>
        }
      >
        {(rows, currency, allRows) => {
          const filled = inCurrency(allRows, rows, currency);
          return (
            <>
              <OccupancyFigures rows={filled} currency={currency} />
              <Chart
                title={`Occupancy by ${step}`}
                name="Occupancy"
                bars={filled.map((row) => ({ label: formatStep(row.period, 'brief'), value: row.occupancy }))}
                format={(share) => percent(share)}
                max={1}
              />
              <Section flush>
                <DataTable<Row> rows={filled} columns={[stepColumn(step), ...COLUMNS]} empty={null} />
              </Section>
            </>
          );
        }}
      </ReportRows>
    </ReportPage>
  );
}

/** Only the shop's currency has a row for every night. In another, a night without one has earned nothing. */
function inCurrency(allRows: Row[], rows: Row[], currency: string): Row[] {
  const unearned = { currency, charged: 0, revenue: 0, adr: 0, revpar: 0 };
  const blanks = allRows.map((row) => ({ ...row, ...unearned }));
  return [...new Map([...blanks, ...rows].map((row) => [row.period, row])).values()];
}

function OccupancyFigures({ rows, currency }: { rows: Row[]; currency: string }): ReactNode {
  const [available, sold] = [sumOf(rows, 'available'), sumOf(rows, 'sold')];
  const [charged, revenue] = [sumOf(rows, 'charged'), sumOf(rows, 'revenue')];
  const revenueOver = (nights: number): string => money(nights && Math.round(revenue / nights), currency);
  return (
    <Figures>
      <Figure
        label="Occupancy"
        value={percent(available && sold / available)}
        note={`${formatNumber(sold)} of ${count(available, 'night')} booked`}
      />
      <Figure label="Revenue" value={money(revenue, currency)} note={`From ${count(charged, 'night')}`} />
      <Figure label="Average rate" value={revenueOver(charged)} note="For a night that is charged (ADR)" />
      <Figure label="Per available night" value={revenueOver(available)} note="Booked or not (RevPAR)" />
    </Figures>
  );
}
