import { Button, Checkbox, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId, dataOf, queries } from '../../../api/client';
import { money } from '../../../format/money';
import { FormDialog } from '../../../ui/dialogs';
import { FieldError } from '../../../ui/form-faults';
import { MoneyInput } from '../../../ui/money-input';
import { tellDone, tellFailed } from '../../../ui/toasts';
import { NotifyField } from '../../order-parts/notify-field';
import { type OrderDialogProps, refundable } from '../use-order';

/** Cancels an order, or changes the fee of one that is cancelled. */
export function CancelDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const { id, number, currency, total } = order;
  const [isCancelled] = useState(order.status === 'cancelled');
  const usualFee = queries.useQuery('get', '/api/orders/{id}/cancellation', byId(id)).data?.fee ?? 0;
  const form = useForm<{ fee: number | null; refund: boolean; note: string; notify: boolean }>({
    initialValues: { fee: order.cancellation_fee, refund: true, note: '', notify: true },
  });
  const fee = form.values.fee ?? 0;
  const excess = refundable(order) - fee;
  const standing =
    fee === 0
      ? 'Leave it at 0 to cancel for free.'
      : `${money(fee + excess, currency)} is paid, so ${excess < 0 ? money(-excess, currency) : 'nothing'} is left to pay.`;

  async function cancel(): Promise<void> {
    if (fee > total)
      throw new FieldError('fee', `must be at most the order's total of ${money(total, currency)}`);
    const body = { ...form.values, fee, refund: form.values.refund && excess > 0 };
    const after = await dataOf(api.POST('/api/orders/{id}/cancel', { ...byId(id), body }));
    if (body.refund && refundable(after) > fee)
      tellFailed(`Order #${number} is cancelled, but its refund failed. See its payments.`);
    else tellDone(isCancelled ? 'The fee is changed' : `Order #${number} is cancelled`);
  }

  return (
    <FormDialog
      title={isCancelled ? 'Change the cancellation fee' : `Cancel order #${number}?`}
      form={form}
      onSubmit={cancel}
      submit={isCancelled ? 'Change the fee' : 'Cancel the order'}
      submitProps={isCancelled ? {} : { color: 'red' }}
      onClose={onClose}
    >
      {!isCancelled && <Text size="sm">Its bookings and goods go back on sale. This can't be undone.</Text>}
      <MoneyInput
        label="Cancellation fee"
        description={`The whole fee. ${standing}`}
        currency={currency}
        {...form.getInputProps('fee')}
      />
      {usualFee > 0 && usualFee !== fee && (
        <Group mt={-8}>
          <Button variant="light" size="compact-sm" onClick={() => form.setFieldValue('fee', usualFee)}>
            Charge {money(usualFee, currency)}, as its cancellation terms allow
          </Button>
        </Group>
      )}
      {excess > 0 && (
        <Checkbox
          label={`Refund ${money(excess, order.paid_currency ?? currency)}`}
          description="What was paid online goes back by itself. Hand back the rest yourself."
          {...form.getInputProps('refund', { type: 'checkbox' })}
        />
      )}
      <TextInput label="Reason" description="The customer can read it" {...form.getInputProps('note')} />
      <NotifyField email={order.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
    </FormDialog>
  );
}
