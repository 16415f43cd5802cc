import { Paper, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, dataOf } from '../../api/client';
import { shop } from '../../api/shop';
import type { Schema } from '../../api/types';
import { money, rateOf } from '../../format/money';
import { addressBody, addressValues, type AddressValues } from '../../ui/address';
import { Form } from '../../ui/form';
import { Notice } from '../../ui/notice';
import { tellDone } from '../../ui/toasts';
import { Totals } from '../../ui/totals';
import { NotifyField } from '../order-parts/notify-field';
import { unitOf } from '../order-parts/order-words';
import { whyRefused } from '../order-parts/refusal-words';
import { usePreview } from '../order-parts/use-preview';
import { LinesEditor } from './line-fields';
import { itemsOf, type LineValues, newLine } from './line-values';
import { ShippingFields } from './shipping-fields';

interface Values {
  items: LineValues[];
  name: string;
  phone: string;
  email: string;
  codes: [string];
  shipping_method_id: string;
  shipping_address: AddressValues;
  staff_note: string;
  notify: boolean;
}

interface Props {
  initial?: Partial<Values>;
  /** The customer whose account gets the order. */
  userId?: string;
  submit: string;
  actions?: ReactNode;
  onCreated: (order: Schema<'Order'>) => unknown;
  /** Drawn within the form, with a way to ask whether it holds anything that isn't saved. */
  guard?: (isDirty: () => boolean) => ReactNode;
}

function subjectOf(
  { lines: [line, other], currency }: Schema<'OrderQuote'>,
  asked: LineValues[],
): string | undefined {
  const clock = asked[0]?.product?.clock;
  return clock && line?.quantity === 1 && !other
    ? rateOf(line.price, line.units, unitOf(clock), currency)
    : undefined;
}

/** An order that staff take, as on the phone, with its price shown as it is filled in. */
export function NewOrderForm({ initial, userId, submit, actions, onCreated, guard }: Props): ReactNode {
  const form = useForm<Values>({
    initialValues: {
      ...{ items: [newLine()], name: '', phone: '', email: '', staff_note: '', notify: true },
      ...{ codes: [''], shipping_method_id: '', shipping_address: addressValues() },
      ...initial,
    },
  });
  const { values } = form;
  const items = itemsOf(values.items);
  const { street, city, country_code: country } = values.shipping_address;
  const purchase = {
    user_id: userId,
    codes: values.codes.map((code) => code.trim()).filter(Boolean),
    shipping_method_id: values.shipping_method_id || undefined,
    shipping_address: street || city || country ? addressBody(values.shipping_address) : undefined,
  };
  const preview = usePreview('new order', items && { ...purchase, items }, (body) =>
    api.POST('/api/orders/quote', { body }),
  );
  const quote = preview.data;

  async function create(): Promise<void> {
    if (!items) throw new Error('Check the dates and the quantity of each item.');
    const { name, phone, email, staff_note, notify } = values;
    const body = { ...purchase, items, name, phone: phone || null, email, staff_note, notify };
    const order = await preview.save((total) =>
      dataOf(api.POST('/api/orders', { body: { ...body, expected_total: total } })),
    );
    form.resetDirty();
    tellDone(`Order #${order.number} is confirmed for ${name}`);
    await onCreated(order);
  }

  return (
    <Form
      form={form}
      onSubmit={create}
      submit={submit}
      actions={
        <>
          {quote && (
            <Text fw={620} mr="auto">
              {money(quote.total, quote.currency)}
            </Text>
          )}
          {actions}
        </>
      }
    >
      <LinesEditor
        form={form}
        lines={values.items}
        onChange={(lines) => form.setFieldValue('items', lines)}
        currency={shop().currency}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        <TextInput
          label="Guest's name"
          required
          autoComplete="off"
          data-autofocus={initial?.items && true}
          {...form.getInputProps('name')}
        />
        <TextInput label="Phone" type="tel" autoComplete="off" {...form.getInputProps('phone')} />
        <TextInput label="Email" type="email" autoComplete="off" {...form.getInputProps('email')} />
        <TextInput label="Discount code" autoComplete="off" {...form.getInputProps('codes.0')} />
      </SimpleGrid>
      {values.items.some(({ product }) => product?.isShipped) && (
        <ShippingFields
          form={form}
          methods={quote?.shipping_methods ?? []}
          chosen={values.shipping_method_id}
        />
      )}
      <Textarea
        label="Staff note"
        placeholder="Only staff see it"
        autosize
        minRows={1}
        {...form.getInputProps('staff_note')}
      />
      <NotifyField email={values.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
      {preview.error && <Notice tone="bad">{whyRefused(preview.error)}</Notice>}
      {quote && (
        <Paper
          p="sm"
          radius="md"
          bg="var(--page)"
          role="status"
          aria-label="Price"
          aria-busy={!preview.isCurrent}
        >
          <Totals of={quote} lines={quote.lines} subject={subjectOf(quote, values.items)} />
        </Paper>
      )}
      {guard?.(() => form.isDirty())}
    </Form>
  );
}
