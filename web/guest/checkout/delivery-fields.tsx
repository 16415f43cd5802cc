import { Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useDebouncedCallback } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { money } from '../../format/money';
import { addressBody, AddressFields } from '../../ui/address';
import { Notice } from '../../ui/notice';
import { Choices } from '../site/choices';
import { Part } from '../site/page';
import type { Details } from './details';
import type { Delivery } from './use-delivery';

interface Props {
  form: UseFormReturnType<Details>;
  delivery: Delivery;
  currency: string;
}

export function DeliveryFields({ form, delivery: { methods, preview }, currency }: Props): ReactNode {
  const method = methods.find(({ id }) => id === form.values.shipping_method_id);
  const previewAddress = useDebouncedCallback(
    () => preview({ shipping_address: addressBody(form.getValues().shipping_address) }),
    400,
  );

  function choose(id: string): void {
    form.setFieldValue('shipping_method_id', id);
    preview({ shipping_method_id: id });
  }

  return (
    <Part title="Delivery">
      {methods.length === 0 ? (
        <Notice tone="warning">We can't deliver this cart to that address.</Notice>
      ) : (
        <Choices
          wide
          label="How would you like to get it?"
          choices={methods.map(({ id, name, amount }) => ({
            value: id,
            label: name,
            note: amount === 0 ? 'Free' : money(amount, currency),
          }))}
          value={method?.id}
          onChange={choose}
        />
      )}
      {!method?.is_pickup && (
        <Stack onChange={previewAddress}>
          <AddressFields form={form} path="shipping_address" isOwn />
        </Stack>
      )}
    </Part>
  );
}
