import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { shop } from '../../api/shop';
import { formatTime } from '../../format/time';
import { Notice } from '../../ui/notice';
import type { Tone } from '../../ui/tag';
import type { Arrival } from '../payment/trip';
import type { Order } from './order';

interface Props {
  order: Order;
  arrival: Arrival | undefined;
}

function whilePending({ order: { payment_url: url, held_until: until }, arrival }: Props): [Tone, string] {
  if (arrival === 'paid' || !url)
    return ['info', "We're waiting for your payment to be confirmed. This page updates itself."];
  const held = until ? ` We hold it for you until ${formatTime(until)}.` : '';
  return [
    'warning',
    `${arrival === 'unpaid' ? 'Nothing was charged. ' : ''}Your order isn't paid yet.${held}`,
  ];
}

function standingOf({ order, arrival }: Props): [Tone, string] {
  const keep = shop().sends_mail
    ? ` Our email to ${order.email} has the link to this page.`
    : ' We send no email, so bookmark this page to come back to it.';
  switch (order.status) {
    case 'pending':
      return whilePending({ order, arrival });
    case 'confirmed':
      return ['good', `Your order is confirmed.${arrival === 'ordered' || arrival === 'paid' ? keep : ''}`];
    case 'completed':
      return ['good', 'Your order is complete. Thank you.'];
    case 'on_hold':
      return ['warning', 'Your payment has arrived, but we must check your order before we can confirm it.'];
    case 'cancelled':
      return ['neutral', 'This order is cancelled.'];
    case 'failed':
      return ['warning', "The payment didn't go through, so this order has lapsed."];
  }
}

/** Where an order stands, in a sentence or two. */
export function Standing(props: Props): ReactNode {
  const [tone, text] = standingOf(props);
  return (
    <div role="status">
      <Notice tone={tone}>
        {text}{' '}
        {props.order.status === 'failed' && (
          <Anchor component={Link} to="/cart" inherit c="inherit" underline="always">
            Try again from your cart
          </Anchor>
        )}
      </Notice>
    </div>
  );
}
