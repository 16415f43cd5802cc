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

export function DeliveryFields({ form, delivery: { methods, chosen, preview }, currency }: Props): ReactNode {
  const address = (): ReturnType<typeof addressBody> => addressBody(form.getValues().shipping_address);
  const previewAddress = useDebouncedCallback(() => preview({ shipping_address: address() }), 400);

  /** A pickup takes the address off the cart, whose country would go on narrowing the methods. */
  function choose(id: string): void {
    const isPickup = methods.some((method) => method.id === id && method.is_pickup);
    previewAddress.cancel();
    preview({ shipping_method_id: id, shipping_address: isPickup ? null : address() });
  }

  return (
    <Part title="Delivery">
      {methods.length === 0 ? (
        <Notice tone="warning">We can't deliver this cart to that address.</Notice>
      ) : (
        <Choices
          layout="rows"
          label="How would you like to get it?"
          choices={methods.map(({ id, name, amount }) => ({
            value: id,
            label: name,
            note: amount === 0 ? 'Free' : money(amount, currency),
          }))}
          value={chosen?.id}
          onChange={choose}
        />
      )}
      {!chosen?.is_pickup && (
        <Stack onChange={previewAddress}>
          <AddressFields form={form} path="shipping_address" isOwn />
        </Stack>
      )}
    </Part>
  );
}
