import '@mantine/charts/styles.layer.css';

import { BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';

export interface BarsProps {
  /** What the values are. */
  name: string;
  bars: { label: string; value: number }[];
  format: (value: number) => string;
  /** For the axis, which has little room. */
  formatTick?: (value: number) => string;
  /** Lying bars suit names, and standing ones dates. */
  lying?: boolean;
  /** The axis reaches at least this. */
  max?: number;
}

export function Bars({ name, bars, format, formatTick = format, lying = false, max }: BarsProps): ReactNode {
  const values = { tickFormatter: formatTick, ...(max && { domain: [0, max] }) };
  // Names often differ only at their ends.
  const shorten = (label: string): string =>
    label.length > 24 ? `${label.slice(0, 13)}…${label.slice(-10)}` : label;
  return (
    <BarChart
      h="100%"
      data={bars}
      dataKey="label"
      series={[{ name: 'value', label: name, color: 'lake.5' }]}
      orientation={lying ? 'vertical' : 'horizontal'}
      valueFormatter={format}
      xAxisProps={lying ? values : { minTickGap: 24 }}
      yAxisProps={{ width: 'auto', ...(lying ? { tickFormatter: shorten, interval: 0 } : values) }}
      gridAxis={lying ? 'y' : 'x'}
      gridColor="var(--line)"
      textColor="dimmed"
      tickLine="none"
      maxBarWidth={lying ? 22 : 48}
      barProps={{ radius: 3, isAnimationActive: false }}
      accessibilityLayer={false}
    />
  );
}
