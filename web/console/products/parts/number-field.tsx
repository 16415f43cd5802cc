import { NumberInput, type NumberInputProps, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A number as its field holds it: text while it is empty or half typed. */
export type Numeric = number | string;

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
      autoComplete="off"
      {...section}
      {...input}
    />
  );
}
