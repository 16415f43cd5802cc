import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { shop } from '../api/shop';
import { currencySign, decimalsOf, moneyToText, textToMoney } from '../format/money';
import { formatNumber } from '../format/words';

interface Props extends Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange'> {
  /** In minor units. Null while the field is empty or unreadable, and an unreadable one stops its form. */
  value?: number | null;
  onChange: (amount: number | null) => void;
  currency?: string;
}

/** Money, typed in major units as the shop's locale writes them. Another currency keeps the figure. */
export function MoneyInput({
  value = null,
  onChange,
  currency = shop().currency,
  ...input
}: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const written = value === null ? '' : moneyToText(value, currency);
  // What was typed stands for as long as it means the value, which the form may also set.
  const text = textToMoney(typed, currency) === value ? typed : written;
  const isUnreadable = value === null && text.trim() !== '';
  const example = moneyToText(1250 * 10 ** decimalsOf(currency), currency);
  const sign = currencySign(currency);

  const before = useRef({ value, currency });
  useEffect(() => {
    const { value: amount, currency: old } = before.current;
    before.current = { value, currency };
    if (old === currency || amount !== value || amount === null) return;
    const figure = formatNumber(amount / 10 ** decimalsOf(old), {
      useGrouping: false,
      maximumFractionDigits: 4,
    });
    setTyped(figure);
    onChange(textToMoney(figure, currency));
  }, [value, currency, onChange]);

  return (
    <TextInput
      {...input}
      ref={(element) =>
        element?.setCustomValidity(isUnreadable ? `must be an amount such as ${example}` : '')
      }
      inputMode="decimal"
      autoComplete="off"
      leftSection={
        <Text size="sm" c="dimmed">
          {sign}
        </Text>
      }
      leftSectionWidth={22 + sign.length * 10}
      leftSectionPointerEvents="none"
      value={text}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        onChange(textToMoney(currentTarget.value, currency));
      }}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onBlur={(event) => {
        if (value !== null) setTyped(written);
        input.onBlur?.(event);
      }}
    />
  );
}
