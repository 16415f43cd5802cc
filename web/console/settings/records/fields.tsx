import {
  NativeSelect,
  type NativeSelectProps,
  type NumberInputProps,
  TextInput,
  type TextInputProps,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../../ui/number-field';

export function PercentField(props: NumberInputProps): ReactNode {
  return <NumberField unit="%" allowDecimal {...props} />;
}

export function SlugField(props: TextInputProps): ReactNode {
  return (
    <TextInput
      label="Short name"
      placeholder="Made from the name"
      description="Web addresses and other programs know it by this."
      {...props}
    />
  );
}

/** `blank` names the choice of no currency, if that is one. */
export function CurrencyField({ blank, ...select }: NativeSelectProps & { blank?: string }): ReactNode {
  const choices = [...(blank ? [{ value: '', label: blank }] : []), ...Intl.supportedValuesOf('currency')];
  return (
    <NativeSelect
      label="Currency"
      description="It is only for carts in this currency."
      data={choices}
      {...select}
    />
  );
}
