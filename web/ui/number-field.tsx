import { NumberInput, type NumberInputProps, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber } from '../format/words';

/** A number as its field holds it: text while it is empty or half typed. */
export type Numeric = number | string;

export function numeric(value: number | null | undefined): Numeric {
  return value ?? '';
}

export function numberOf(value: Numeric): number | null {
  return value === '' ? null : Number(value);
}

/** A whole number from 0 up, unless the props allow more. */
export function NumberField({ unit, ...input }: NumberInputProps & { unit?: string }): ReactNode {
  const section = unit && {
    rightSection: (
      <Text size="sm" c="dimmed">
        {unit}
      </Text>
    ),
    rightSectionWidth: 22 + unit.length * 7,
    rightSectionPointerEvents: 'none' as const,
  };
  return (
    <NumberInput
      hideControls
      allowNegative={false}
      allowDecimal={false}
      decimalSeparator={formatNumber(0.5).includes(',') ? ',' : '.'}
      autoComplete="off"
      {...section}
      {...input}
    />
  );
}
