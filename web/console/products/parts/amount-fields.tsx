import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyToText, textToMoney } from '../../../format/money';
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

/** An amount and its currency. Another currency keeps the figure that was typed, where it can hold it. */
export function AmountFields({ label, amount, currency }: Props): ReactNode {
  function changeCurrency(code: string): void {
    if (typeof amount.value === 'number' && currency.value)
      amount.onChange(textToMoney(moneyToText(amount.value, currency.value), code));
    currency.onChange(code);
  }
  return (
    <SimpleGrid cols={2}>
      <MoneyInput label={label} required data-autofocus currency={currency.value} {...amount} />
      <NativeSelect
        label="Currency"
        data={currencyChoices()}
        {...currency}
        onChange={({ target }) => changeCurrency(target.value)}
      />
    </SimpleGrid>
  );
}
