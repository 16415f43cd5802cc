import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, dataOf } from '../../api/client';
import { withoutMistakes } from '../../api/mistakes';
import { money } from '../../format/money';
import { ActionButton } from '../../ui/action-button';
import { Fact } from '../../ui/facts';
import { Totals } from '../../ui/totals';
import { usePaymentMethods } from '../payment/methods';
import { leaveToPay, paysInThisTab, returnUrls } from '../payment/trip';
import { plainly } from '../site/refusals';
import { asOwner, type Order } from './order';

export function OrderMoney({
  order,
  isBackFromPaying,
}: {
  order: Order;
  isBackFromPaying: boolean;
}): ReactNode {
  const { balance, currency, payment_url: url } = order;
  const { paid, refunded } = withoutMistakes(order);
  const received = order.paid_currency ?? currency;
  const facts: [string, number, string][] = [
    ['Cancellation fee', order.cancellation_fee, currency],
    ['Paid', paid, received],
    ['Refunded', refunded, received],
  ];
  const isAwaited = isBackFromPaying && url !== null;

  return (
    <>
      <Totals of={order} lines={order.items}>
        {facts.map(
          ([label, amount, unit]) =>
            amount > 0 && (
              <Fact key={label} label={label}>
                {money(amount, unit)}
              </Fact>
            ),
        )}
        {balance !== 0 && (
          <Fact label={balance > 0 ? 'Left to pay' : 'We owe you'} strong>
            {money(Math.abs(balance), currency)}
          </Fact>
        )}
      </Totals>
      {isAwaited && (
        <Text size="sm" c="dimmed">
          Your payment shows here as soon as it is confirmed.
        </Text>
      )}
      {!isAwaited && balance > 0 && <PayButton order={order} />}
    </>
  );
}

function PayButton({ order }: { order: Order }): ReactNode {
  const { data: methods } = usePaymentMethods();
  const url = order.payment_url;

  async function makePaymentPage(): Promise<void> {
    const link = await dataOf(
      plainly(api.POST('/api/orders/{id}/payment-links', { ...asOwner(order), body: returnUrls() })),
    );
    if (paysInThisTab()) leaveToPay(order, link.url);
  }

  // A browser opens a new tab only at a click, so there the page is made first and linked to afterwards.
  if (url && !paysInThisTab())
    return (
      <Button component="a" href={url} target="_blank" rel="noreferrer" size="lg">
        Pay in a new tab
      </Button>
    );
  if (url && order.status === 'pending')
    return (
      <Button size="lg" onClick={() => leaveToPay(order, url)}>
        Continue to payment
      </Button>
    );
  if (!methods?.payment_links || order.status === 'pending' || order.status === 'on_hold') return null;
  return (
    <ActionButton size="lg" action={makePaymentPage} data-no-print>
      Pay {money(order.balance, order.currency)} online
    </ActionButton>
  );
}
