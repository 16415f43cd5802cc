import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { MoneyInput } from '../../../ui/money-input';
import { currencyChoices } from './choices';

interface Field<Value> {
  value?: Value;
  onChange: (value: Value) => void;
}

interface Props {
  label: string;
  amount: Field<number | null>;
  currency: Field<string>;
}

export function AmountFields({ label, amount, currency }: Props): ReactNode {
  return (
    <SimpleGrid cols={2}>
      <MoneyInput label={label} required data-autofocus currency={currency.value} {...amount} />
      <NativeSelect
        label="Currency"
        data={currencyChoices()}
        {...currency}
        onChange={({ target }) => currency.onChange(target.value)}
      />
    </SimpleGrid>
  );
}
