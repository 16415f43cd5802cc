import { Box } from '@mantine/core';
import { lazy, type ReactNode, Suspense } from 'react';
import { decimalsOf, money } from '../../format/money';
import { formatNumber } from '../../format/words';
import { Loading } from '../../ui/loaded';
import { Section } from '../../ui/section';
import type { BarsProps } from './bars';

// The figures and the table needn't wait for the charts' library.
const Bars = lazy(async () => ({ default: (await import('./bars')).Bars }));

export function Chart({ title, ...bars }: BarsProps & { title: string }): ReactNode {
  return (
    <Section title={title}>
      <Box
        h={bars.lying ? 40 + 34 * bars.bars.length : 260}
        pl="xs"
        role="img"
        aria-label={`${title}. The table below has the same figures.`}
      >
        <Suspense fallback={<Loading />}>
          <Bars {...bars} />
        </Suspense>
      </Box>
    </Section>
  );
}

/** How a chart writes amounts: in full beside a bar, and as `$1.5K` on its axis. */
export function inMoney(currency: string): Pick<BarsProps, 'format' | 'formatTick'> {
  const brief = { style: 'currency', currency, notation: 'compact', maximumSignificantDigits: 3 } as const;
  return {
    format: (amount) => money(amount, currency),
    formatTick: (amount) => formatNumber(amount / 10 ** decimalsOf(currency), brief),
  };
}
