import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../../../api/types';
import type { Wording } from './message-log';

type Mail = Schema<'Email'>;

export const KINDS: Record<Mail['template'], string> = {
  'order-confirmed': 'Order confirmed',
  'order-amended': 'Order changed',
  'order-cancelled': 'Order cancelled',
  'order-refunded': 'Refund',
  'order-shipped': 'Parcel sent',
  'payment-link': 'Payment link',
  'arrival-reminder': 'Arrival reminder',
  'password-reset': 'Password reset',
  'order-lookup': 'Links to orders',
  'staff-new-order': 'Staff: new order',
  'staff-order-on-hold': 'Staff: order on hold',
  'staff-calendar-conflict': 'Staff: calendar conflict',
  'staff-calendar-failing': 'Staff: calendar failing',
  test: 'Test',
};

export const MAIL_WORDING: Wording<Mail> = {
  header: 'Mail',
  titleOf: ({ subject, template }) => subject ?? KINDS[template],
  subtitleOf: ({ to }) => to,
  outcomeOf: ({ error, response }) => error ?? response ?? 'Accepted',
  detailsOf: ({ to, order_id: orderId }) => (
    <Text size="sm">
      To {to}.{' '}
      {orderId && (
        <>
          If a guest's address is wrong, correct it in{' '}
          <Anchor component={Link} to={`/orders/${orderId}`} inherit underline="always">
            the order
          </Anchor>{' '}
          before you send it again.
        </>
      )}
    </Text>
  ),
};
