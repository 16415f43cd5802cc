import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { money } from '../../format/money';
import { labelOf } from '../../format/words';
import type { Cart } from '../cart/current-cart';
import type { PaymentMethods } from '../payment/methods';
import { Choices } from '../site/choices';
import { Part } from '../site/page';

/** A shop's own gateway goes by its name. */
const LABELS: Partial<Record<string, string>> = { stripe: 'Pay online', manual: 'Pay later' };

interface Props {
  cart: Cart;
  methods: PaymentMethods;
  value: string | undefined;
  onChange: (method: string) => void;
}

export function PaymentFields({ cart, methods, value, onChange }: Props): ReactNode {
  const isOnline = (method?: string): boolean => methods.online.some((online) => online === method);
  const [now, later] = [cart.due_now, cart.total - cart.due_now].map((amount) =>
    money(amount, cart.currency),
  );
  return (
    <Part title="Payment">
      <Choices
        layout="rows"
        label="How would you like to pay?"
        choices={methods.data.map((method) => ({
          value: method,
          label: LABELS[method] ?? labelOf(method),
          note: isOnline(method) ? `${now} now` : 'In person or by invoice',
        }))}
        value={value}
        onChange={onChange}
      />
      {isOnline(value) && cart.due_now < cart.total && (
        <Text size="sm" c="dimmed">
          You pay a deposit of {now} now, and {later} later.
        </Text>
      )}
    </Part>
  );
}
