import { Fieldset, NativeSelect, Stack } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import type { Schema } from '../../api/types';
import { money } from '../../format/money';
import { AddressFields } from '../../ui/address';

interface Props {
  form: ComponentProps<typeof AddressFields>['form'];
  /** Those that fit the goods and the address. */
  methods: Schema<'ChargedShippingMethod'>[];
  chosen: string;
}

export function ShippingFields({ form, methods, chosen }: Props): ReactNode {
  const choices = methods.map(({ id, name, amount }) => ({ value: id, label: `${name} (${money(amount)})` }));
  const isPickup = methods.some(({ id, is_pickup }) => id === chosen && is_pickup);
  return (
    <Fieldset legend="Delivery">
      <Stack gap="sm">
        <NativeSelect
          label="Shipping method"
          description={!isPickup && 'More may be on offer once the country is filled in'}
          data={[{ value: '', label: 'None' }, ...choices]}
          {...form.getInputProps('shipping_method_id')}
        />
        {!isPickup && <AddressFields form={form} path="shipping_address" required={false} />}
      </Stack>
    </Fieldset>
  );
}
