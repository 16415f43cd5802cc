import { Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId, dataOf, queries } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { money } from '../../../format/money';
import { formatTime } from '../../../format/time';
import { CopyField } from '../../../ui/copy-field';
import { Dialog, FormDialog } from '../../../ui/dialogs';
import { FieldError } from '../../../ui/form-faults';
import { MoneyInput } from '../../../ui/money-input';
import { Notice } from '../../../ui/notice';
import { NotifyField } from '../../order-parts/notify-field';
import type { OrderDialogProps } from '../use-order';

export function PaymentLinkDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { id, balance, currency } = order;
  const isOffline = queries.useQuery('get', '/api/payments/methods').data?.payment_links === false;
  const [link, setLink] = useState<Schema<'PaymentLink'>>();
  const form = useForm<{ amount: number | null; notify: boolean }>({
    initialValues: { amount: balance, notify: true },
  });

  async function make(): Promise<void> {
    const body = { ...form.values, amount: form.values.amount ?? 0 };
    if (body.amount > balance)
      throw new FieldError('amount', `must be at most the ${money(balance, currency)} that is due`);
    setLink(await dataOf(api.POST('/api/orders/{id}/payment-links', { ...byId(id), body })));
  }

  if (isOffline) {
    return (
      <Dialog title="Payment link" onClose={onClose}>
        <Notice>
          This shop takes no online payments yet. Whoever runs its server can turn them on, with a Stripe
          account.
        </Notice>
      </Dialog>
    );
  }
  if (link) {
    const text = `The customer can pay ${money(link.amount, currency)} here until ${formatTime(link.expires_at)}.`;
    return <LinkDialog title="Payment link" text={text} url={link.url} onClose={onClose} />;
  }
  return (
    <FormDialog
      title="Payment link"
      form={form}
      onSubmit={make}
      onDone={undefined}
      submit="Make the link"
      onClose={onClose}
    >
      <Text size="sm">It opens a page where the customer pays online. Any earlier link stops working.</Text>
      <MoneyInput
        label="Amount"
        required
        data-autofocus
        currency={currency}
        {...form.getInputProps('amount')}
      />
      <NotifyField email={order.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
    </FormDialog>
  );
}

export function GuestLinkDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const text = 'Whoever has this link can see the order, pay it, and cancel it as its terms allow.';
  return <LinkDialog title="Guest's link" text={text} url={order.manage_url ?? ''} onClose={onClose} />;
}

function LinkDialog({
  title,
  text,
  url,
  onClose,
}: Record<'title' | 'text' | 'url', string> & { onClose: () => void }): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack>
        <Text size="sm">{text}</Text>
        <CopyField label="Link" value={url} />
      </Stack>
    </Dialog>
  );
}
