import { Button, type ButtonProps, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { DialogButton, FormDialog } from '../../ui/dialogs';
import { FieldError } from '../../ui/form-faults';
import { MoneyInput } from '../../ui/money-input';

type Owing = Pick<Schema<'Order'>, 'id' | 'number' | 'balance' | 'currency'>;

const WAYS = ['Card', 'Cash', 'Bank transfer'];

interface Props {
  order: Owing;
  /** Who pays. */
  name: string;
}

export function PaymentButton({ order, name, ...button }: Props & ButtonProps): ReactNode {
  return (
    order.balance > 0 && (
      <DialogButton label="Take payment" variant="default" {...button}>
        {(close) => <PaymentDialog order={order} name={name} onClose={close} />}
      </DialogButton>
    )
  );
}

function PaymentDialog({ order, name, onClose }: Props & { onClose: () => void }): ReactNode {
  const { id, number, balance, currency } = order;
  const form = useForm<{ amount: number | null; note: string }>({
    initialValues: { amount: balance, note: '' },
  });
  const { amount, note } = form.values;

  async function pay(): Promise<void> {
    if (amount !== null && amount > balance)
      throw new FieldError('amount', `must be at most the ${money(balance, currency)} that is due`);
    await api.POST('/api/orders/{id}/pay', { ...byId(id), body: { amount: amount ?? 0, note } });
  }

  return (
    <FormDialog
      title={`Payment from ${name}`}
      form={form}
      onSubmit={pay}
      submit="Record payment"
      done={`Recorded ${money(amount ?? 0, currency)} on order #${number}`}
      onClose={onClose}
    >
      <MoneyInput
        label="Amount"
        description={`${money(balance, currency)} is due on order #${number}. This records money you have received, and charges nobody.`}
        required
        data-autofocus
        currency={currency}
        {...form.getInputProps('amount')}
      />
      <TextInput label="Payment method" {...form.getInputProps('note')} />
      <Group gap={6} mt={-8}>
        {WAYS.map((way) => (
          <Button
            key={way}
            size="compact-sm"
            variant={note === way ? 'filled' : 'default'}
            onClick={() => form.setFieldValue('note', way)}
          >
            {way}
          </Button>
        ))}
      </Group>
    </FormDialog>
  );
}
