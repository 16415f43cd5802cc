import { Box, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useRef } from 'react';
import { useNavigate } from 'react-router';
import { FieldRow } from '../../../ui/field-row';
import { Form } from '../../../ui/form';
import { MoneyInput } from '../../../ui/money-input';
import { NumberField } from '../../../ui/number-field';
import { Section } from '../../../ui/section';
import { LeaveGuard } from '../../layout/leave-guard';
import { type FieldsProps } from '../parts/fields';
import { UNIT_CHOICES } from '../parts/kinds';
import { pathOf } from '../parts/product';
import { fitsBundle, isNoVariant, ProductPicker } from '../parts/product-picker';
import { RoomFields } from '../rooms/room-fields';
import { createProduct, isBooked, type NewValues } from './create-product';
import type { KindChoice } from './kind-choices';

/** Asks for the least that makes it ready to sell, and goes on to the tab that it needs next. */
export function NewProductForm({ kind, example }: KindChoice): ReactNode {
  const navigate = useNavigate();
  const isCreated = useRef(false);
  const form = useForm<NewValues>({
    initialValues: {
      name: '',
      price: null,
      sku: '',
      stock: kind === 'booking' ? 1 : '',
      external_url: '',
      booking: { unit: 'day', check_in: '15:00', check_out: '11:00', max_guests: '' },
      numbers: '',
      prefix: 'Room',
      products: [],
    },
  });
  form.watch('booking.unit', ({ value }) => {
    if (!form.isTouched('prefix'))
      form.setValues({ prefix: value === 'day' ? 'Room' : form.getValues().name });
  });
  const booked = isBooked(kind, form.values);
  const isNightly = form.values.booking.unit === 'day';

  async function create(): Promise<void> {
    const product = await createProduct(kind, form.getValues());
    isCreated.current = true;
    await navigate(pathOf(product, kind === 'variable' ? 'variants' : 'pictures'), { replace: true });
  }

  const price = (
    <MoneyInput
      label={booked ? `Price per ${isNightly ? 'night' : 'hour'}` : 'Price'}
      required={kind !== 'external'}
      {...form.getInputProps('price')}
    />
  );
  const done = `Created. Now add ${kind === 'variable' ? 'its variants' : 'a picture'}.`;
  return (
    <Box maw={640}>
      <Section>
        <Form form={form} submit="Create" done={done} onSubmit={create}>
          <TextInput label="Name" placeholder={example} required autoFocus {...form.getInputProps('name')} />
          {(kind === 'bundle' || kind === 'grouped') && (
            <ProductPicker
              label="Products in it"
              accepts={kind === 'bundle' ? (product) => fitsBundle(product, true) : isNoVariant}
              {...form.getInputProps('products')}
            />
          )}
          <FieldRow>
            {booked && (
              <NativeSelect label="Booked" data={UNIT_CHOICES} {...form.getInputProps('booking.unit')} />
            )}
            {kind !== 'grouped' && price}
          </FieldRow>
          {kind === 'pool' && (
            <RoomFields word={isNightly ? 'room' : 'unit'} values={form.values} field={form.getInputProps} />
          )}
          {kind === 'booking' && (
            <NumberField
              label="How many you have"
              description="So many can be booked at once"
              required
              {...form.getInputProps('stock')}
            />
          )}
          {booked && isNightly && <NightFields form={form} />}
          {kind === 'simple' && (
            <FieldRow>
              <NumberField label="In stock" placeholder="Unlimited" {...form.getInputProps('stock')} />
              <TextInput
                label="SKU"
                description="Your own code for it, if any"
                {...form.getInputProps('sku')}
              />
            </FieldRow>
          )}
          {kind === 'external' && (
            <TextInput
              type="url"
              label="Where it is sold"
              placeholder="https://"
              required
              {...form.getInputProps('external_url')}
            />
          )}
        </Form>
      </Section>
      <LeaveGuard isDirty={() => form.isDirty() && !isCreated.current} />
    </Box>
  );
}

function NightFields({ form }: FieldsProps<NewValues>): ReactNode {
  return (
    <FieldRow cols={3}>
      <TextInput type="time" label="Check-in" {...form.getInputProps('booking.check_in')} />
      <TextInput type="time" label="Check-out" {...form.getInputProps('booking.check_out')} />
      <NumberField label="Most guests" placeholder="No limit" {...form.getInputProps('booking.max_guests')} />
    </FieldRow>
  );
}
