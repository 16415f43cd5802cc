import { Checkbox, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId, dataOf } from '../../../api/client';
import { money } from '../../../format/money';
import { FormDialog } from '../../../ui/dialogs';
import { FieldError } from '../../../ui/form-faults';
import { MoneyInput } from '../../../ui/money-input';
import { tellDone } from '../../../ui/toasts';
import { NotifyField } from '../../order-parts/notify-field';
import { type OrderDialogProps, refundable } from '../use-order';

export function RefundDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const [left, currency] = [refundable(order), order.paid_currency ?? order.currency];
  const form = useForm<{
    amount: number | null;
    isMistake: boolean;
    restock: boolean;
    note: string;
    notify: boolean;
  }>({
    initialValues: {
      amount: order.balance < 0 ? Math.min(-order.balance, left) : left,
      isMistake: false,
      restock: false,
      note: '',
      notify: true,
    },
  });
  const { isMistake, restock, note, notify } = form.values;
  const amount = form.values.amount ?? 0;
  const canRestock =
    amount === left && !isMistake && (order.status === 'confirmed' || order.status === 'completed');
  const isOnline = order.payments.some(({ method }) => method !== 'manual');

  async function refund(): Promise<void> {
    if (amount > left)
      throw new FieldError('amount', `must be at most the ${money(left, currency)} that was paid`);
    const body = { amount, goodwill: !isMistake, restock: restock && canRestock, note, notify };
    const { status } = await dataOf(api.POST('/api/orders/{id}/refunds', { ...byId(order.id), body }));
    tellDone(`The refund of ${money(amount, currency)} is ${status === 'succeeded' ? 'made' : 'under way'}`);
  }

  return (
    <FormDialog
      title={`Refund order #${order.number}`}
      form={form}
      onSubmit={refund}
      submit={`Refund ${money(amount, currency)}`}
      submitProps={{ color: 'red' }}
      onClose={onClose}
    >
      <Text size="sm">
        {isOnline
          ? 'What was paid online goes back the way it came.'
          : 'This records money that you hand back yourself.'}{' '}
        It can't be undone.
      </Text>
      <MoneyInput
        label="Amount"
        description={`Up to ${money(left, currency)}`}
        required
        data-autofocus
        currency={currency}
        {...form.getInputProps('amount')}
      />
      {amount > -order.balance && (
        <Checkbox
          label="The payment was entered by mistake"
          description="The customer then owes it again. Otherwise it comes off the price."
          {...form.getInputProps('isMistake', { type: 'checkbox' })}
        />
      )}
      {canRestock && (
        <Checkbox
          label="Put its bookings and goods back on sale"
          {...form.getInputProps('restock', { type: 'checkbox' })}
        />
      )}
      <TextInput label="Reason" description="The customer can read it" {...form.getInputProps('note')} />
      <NotifyField email={order.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
    </FormDialog>
  );
}
