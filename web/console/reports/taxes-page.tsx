import { Percent } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { count } from '../../format/words';
import { Empty } from '../../ui/empty';
import { Section } from '../../ui/section';
import { type Column, DataTable } from '../layout/data-table';
import { Chart, inMoney } from './chart';
import { moneyColumn, percent } from './columns';
import { Figure, Figures } from './figures';
import { queryFor, usePeriod } from './periods';
import { ReportPage } from './report-page';
import { ReportRows, sumOf } from './report-rows';

type Row = Schema<'TaxRow'>;

const rateOf = (row: Row): string => percent(row.percent / 100, 4);
const nameOf = (row: Row): string => (row.name.includes('%') ? row.name : `${row.name} ${rateOf(row)}`);

const COLUMNS: Column<Row>[] = [
  { header: 'Name', cell: ({ name }) => name },
  { header: 'Rate', align: 'right', cell: rateOf },
  moneyColumn('Taxed amount', 'base'),
  moneyColumn('Tax', 'tax'),
];

export function TaxesPage(): ReactNode {
  const [period] = usePeriod();
  const query = queryFor(period);
  const taxes = queries.useQuery('get', '/api/reports/taxes', { params: { query } });
  return (
    <ReportPage
      report="taxes"
      description="Tax counts on the same day as its sale. A refund alone takes none back: change or cancel the order for that."
      readCsv={() =>
        api.GET('/api/reports/taxes', { params: { query: { ...query, format: 'csv' } }, parseAs: 'blob' })
      }
    >
      <ReportRows
        query={taxes}
        empty={
          <Empty icon={Percent} title="No tax in this period">
            The tax on confirmed orders is added up here, for each rate.
          </Empty>
        }
      >
        {(rows, currency) => (
          <>
            <TaxFigures rows={rows} currency={currency} />
            <Chart
              title="Tax by rate"
              name="Tax"
              bars={rows.map((row) => ({ label: nameOf(row), value: row.tax }))}
              lying
              {...inMoney(currency)}
            />
            <Section flush>
              <DataTable rows={rows} columns={COLUMNS} empty={null} />
            </Section>
          </>
        )}
      </ReportRows>
    </ReportPage>
  );
}

/** The total, and the rates that bring most. Two rates may tax the same amount, so those amounts have no sum. */
function TaxFigures({ rows, currency }: { rows: Row[]; currency: string }): ReactNode {
  const largest = rows.toSorted((one, other) => other.tax - one.tax).slice(0, 3);
  return (
    <Figures>
      <Figure
        label="Total tax"
        value={money(sumOf(rows, 'tax'), currency)}
        note={`At ${count(rows.length, 'rate')}`}
      />
      {largest.map((row) => (
        <Figure
          key={`${row.name} ${row.percent}`}
          label={nameOf(row)}
          value={money(row.tax, currency)}
          note={`On ${money(row.base, currency)}`}
        />
      ))}
    </Figures>
  );
}
