import { Group } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
import { refresh } from '../../api/cache';
import { messageOf } from '../../api/problems';
import { formatNumber } from '../../format/words';
import { ActionButton } from '../../ui/action-button';
import { Notice } from '../../ui/notice';
import { serverNow } from '../site/server-clock';
import { type Cart, changeLine } from './current-cart';

/** How long the cart is held, or the way on once it no longer is. */
export function Hold({ cart }: { cart: Cart }): ReactNode {
  if (cart.items.some(({ status }) => status === 'expired')) return <Lapsed cart={cart} />;
  return cart.expires_at && <TimeLeft until={Date.parse(cart.expires_at)} />;
}

function TimeLeft({ until }: { until: number }): ReactNode {
  const [now, setNow] = useState(serverNow);
  useInterval(() => setNow(serverNow()), 1000, { autoInvoke: true });
  // Only the server can say that the hold has lapsed, so it is asked until it does.
  useEffect(() => {
    if (now >= until) void refresh();
  }, [now, until]);

  const seconds = Math.max(0, Math.floor((until - now) / 1000));
  return (
    <Notice tone={seconds < 120 ? 'warning' : 'neutral'}>
      We're holding this for you for another{' '}
      <b role="timer" style={{ fontVariantNumeric: 'tabular-nums' }}>
        {formatNumber(Math.floor(seconds / 60))}:{formatNumber(seconds % 60, { minimumIntegerDigits: 2 })}
      </b>{' '}
      minutes.
    </Notice>
  );
}

/** Changing a lapsed line claims it afresh. One that fails doesn't keep the others from being tried. */
async function holdAgain(cart: Cart): Promise<void> {
  const faults: string[] = [];
  for (const item of cart.items.filter(({ status }) => status === 'expired'))
    await changeLine(cart, item, { quantity: item.quantity }).catch((error: unknown) =>
      faults.push(`${item.name}: ${messageOf(error)}`),
    );
  if (faults.length > 0) throw new Error(faults.join(' '));
}

function Lapsed({ cart }: { cart: Cart }): ReactNode {
  return (
    <Notice tone="warning">
      <Group justify="space-between" gap="xs" align="start">
        <span role="status">The time is up, so others can have this too. It may well still be free.</span>
        <ActionButton size="compact-sm" my={-3} action={() => holdAgain(cart)}>
          Hold it again
        </ActionButton>
      </Group>
    </Notice>
  );
}
