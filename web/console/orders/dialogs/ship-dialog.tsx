import { NumberInput, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId } from '../../../api/client';
import { AddressText } from '../../../ui/address';
import { FormDialog } from '../../../ui/dialogs';
import { nameOf } from '../../order-form/line-values';
import { NotifyField } from '../../order-parts/notify-field';
import { type OrderDialogProps, unshipped } from '../use-order';

export function ShipDialog({ order, onClose }: OrderDialogProps): ReactNode {
  const [lines] = useState(() =>
    unshipped(order).map((item) => ({ ...item, left: item.quantity - item.shipped_quantity })),
  );
  const form = useForm({
    initialValues: {
      quantities: lines.map(({ left }): number | string => left),
      carrier: '',
      tracking_number: '',
      tracking_url: '',
      notify: true,
    },
  });

  function ship(): Promise<unknown> {
    const { quantities, carrier, tracking_number: number, tracking_url: url, notify } = form.values;
    const items = lines
      .map(({ id }, index) => ({ item_id: id, quantity: Number(quantities[index]) }))
      .filter(({ quantity }) => quantity > 0);
    if (items.length === 0) throw new Error('Put at least one item in the parcel.');
    const body = {
      items,
      carrier: carrier || null,
      tracking_number: number || null,
      tracking_url: url || null,
      notify,
    };
    return api.POST('/api/orders/{id}/shipments', { ...byId(order.id), body });
  }

  return (
    <FormDialog
      title={`Ship order #${order.number}`}
      form={form}
      onSubmit={ship}
      submit="Mark as shipped"
      done="The parcel is recorded"
      onClose={onClose}
    >
      {order.shipping_address && <AddressText address={order.shipping_address} />}
      {lines.map((line, index) => (
        <NumberInput
          key={line.id}
          label={nameOf(line)}
          description={`${line.left} left to ship`}
          min={0}
          max={line.left}
          allowDecimal={false}
          {...form.getInputProps(`quantities.${index}`)}
        />
      ))}
      <SimpleGrid cols={2}>
        <TextInput label="Carrier" data-autofocus {...form.getInputProps('carrier')} />
        <TextInput label="Tracking number" {...form.getInputProps('tracking_number')} />
      </SimpleGrid>
      <TextInput
        label="Tracking link"
        type="url"
        placeholder="https://"
        {...form.getInputProps('tracking_url')}
      />
      <NotifyField email={order.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
    </FormDialog>
  );
}
