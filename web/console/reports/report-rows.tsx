import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { isRefusal } from '../../api/problems';
import { shop } from '../../api/shop';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Section } from '../../ui/section';
import { useUrlState } from '../../ui/use-url-state';

interface Props<Row> {
  query: { data: { data: Row[] } | undefined; error: unknown; refetch: () => unknown };
  /** Whether a row has anything to show. Every row has, by default. */
  counts?: (row: Row) => boolean;
  empty: ReactNode;
  children: (rows: Row[], currency: string, allRows: Row[]) => ReactNode;
}

/** A report's rows in one currency at a time, so that no two currencies are ever added up. */
export function ReportRows<Row extends { currency: string }>(props: Props<Row>): ReactNode {
  const { query, counts = () => true, empty, children } = props;
  const [asked, change] = useUrlState('currency');
  if (isRefusal(query.error) && query.error.problem.errors?.some(({ field }) => field === 'until'))
    return (
      <Notice tone="warning">
        Choose a last day that is on or after the first, and within three years of it.
      </Notice>
    );

  return (
    <Loaded query={query}>
      {({ data: rows }) => {
        const currencies = [...new Set(rows.map((row) => row.currency))].sort();
        const currency = [asked.currency, shop().currency, ...currencies].find((it) =>
          currencies.includes(it),
        );
        if (!currency || !rows.some(counts)) return <Section flush>{empty}</Section>;
        return (
          <>
            {currencies.length > 1 && (
              <SegmentedControl
                aria-label="Currency"
                data={currencies}
                value={currency}
                onChange={(chosen) => change({ currency: chosen })}
                style={{ alignSelf: 'start' }}
              />
            )}
            {children(
              rows.filter((row) => row.currency === currency),
              currency,
              rows,
            )}
          </>
        );
      }}
    </Loaded>
  );
}

export function sumOf<Name extends string>(rows: Record<NoInfer<Name>, number>[], name: Name): number {
  return rows.reduce((total, row) => total + row[name], 0);
}
