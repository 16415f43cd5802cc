import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { choicesOf } from '../../../ui/choices';
import { FieldRow } from '../../../ui/field-row';
import { MoneyInput } from '../../../ui/money-input';
import { PercentField } from '../records/fields';
import { RecordDialog } from '../records/record-dialog';
import type { EditorProps } from '../records/records-page';
import { DiscountConditions, DiscountLimits } from './discount-conditions';
import { type Discount, discountBody, discountValues } from './discount-form';

const TYPES: Record<Discount['type'], string> = {
  percent: 'A percentage off',
  amount: 'An amount off',
  free_shipping: 'Free shipping',
};

export function DiscountEditor(editor: EditorProps<Discount>): ReactNode {
  const form = useForm({ initialValues: discountValues(editor.record) });
  // A percentage must not come back as so many cents.
  form.watch('type', () => form.setFieldValue('value', null));
  const { values, getInputProps: field } = form;
  const body = discountBody(values);

  return (
    <RecordDialog
      {...editor}
      noun="discount"
      form={form}
      create={() => api.POST('/api/discounts', { body })}
      update={({ id }) => api.PATCH('/api/discounts/{id}', { ...byId(id), body })}
      deletion={{
        run: ({ id }) => api.DELETE('/api/discounts/{id}', byId(id)),
        effect: 'Carts lose it, and its count of uses is gone. Orders that have it stay as they are.',
      }}
    >
      <FieldRow>
        <TextInput label="Name" description="Guests see it." required data-autofocus {...field('name')} />
        <TextInput label="Code" description="With none, it applies by itself." {...field('code')} />
        <NativeSelect label="Gives" data={choicesOf(TYPES)} {...field('type')} />
        {values.type === 'percent' && (
          <PercentField label="Percentage" required {...field('value')} value={values.value ?? ''} />
        )}
        {values.type === 'amount' && (
          <MoneyInput label="Amount" required currency={values.currency || undefined} {...field('value')} />
        )}
      </FieldRow>
      <Checkbox label="Active" {...field('is_active', { type: 'checkbox' })} />
      <DiscountConditions form={form} />
      <DiscountLimits form={form} />
    </RecordDialog>
  );
}
