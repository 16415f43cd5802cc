import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { Dialog, DialogButton } from '../../ui/dialogs';
import { Fact, Facts } from '../../ui/facts';
import { Form } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { plainly } from '../site/refusals';
import { asOwner, type Order } from './order';

interface Props {
  order: Order;
  onClose: () => void;
}

export function CancelButton({ order }: { order: Order }): ReactNode {
  return (
    <DialogButton label="Cancel this order" variant="default" size="md">
      {(close) => <CancelDialog order={order} onClose={close} />}
    </DialogButton>
  );
}

function CancelDialog({ order, onClose }: Props): ReactNode {
  const query = queries.useQuery('get', '/api/orders/{id}/cancellation', asOwner(order), { gcTime: 0 });
  return (
    <Dialog title={`Cancel order ${order.number}?`} onClose={onClose}>
      <Loaded query={query}>
        {(terms) =>
          terms.allowed ? (
            <CancelForm order={order} terms={terms} onClose={onClose} />
          ) : (
            <Text>
              This order can't be cancelled here. {terms.reason}{' '}
              {order.status === 'pending'
                ? "If you don't pay, it lapses by itself."
                : 'Please get in touch with us.'}
            </Text>
          )
        }
      </Loaded>
    </Dialog>
  );
}

function CancelForm({ order, terms, onClose }: Props & { terms: Schema<'Cancellation'> }): ReactNode {
  const [fee, refund, online] = [terms.fee ?? 0, terms.refund ?? 0, terms.online_refund ?? 0];
  const amounts = Object.entries({
    'Goes back the way you paid': online,
    'We pay you back ourselves': refund - online,
    'Left for you to pay': fee - (order.paid - order.refunded),
  });
  const cancel = (): Promise<unknown> =>
    plainly(api.POST('/api/orders/{id}/cancel', { ...asOwner(order), body: { expected_fee: fee } }));

  return (
    <Form
      onSubmit={cancel}
      onDone={onClose}
      submit={fee > 0 ? `Cancel for ${money(fee, order.currency)}` : 'Cancel for free'}
      submitProps={{ color: 'red' }}
      actions={
        <Button variant="default" onClick={onClose}>
          Keep it
        </Button>
      }
    >
      <Text size="sm">This cancels the whole order, and can't be undone.</Text>
      <Facts>
        <Fact label="Cancellation fee" strong>
          {money(fee, order.currency)}
        </Fact>
        {amounts.map(
          ([label, amount]) =>
            amount > 0 && (
              <Fact key={label} label={label}>
                {money(amount, order.currency)}
              </Fact>
            ),
        )}
      </Facts>
    </Form>
  );
}
