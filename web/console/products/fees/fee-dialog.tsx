import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { shop } from '../../../api/shop';
import type { Schema } from '../../../api/types';
import { FormDialog } from '../../../ui/dialogs';
import { NumberField, numberOf } from '../../../ui/number-field';
import { AmountFields } from '../parts/amount-fields';
import { useTaxChoices } from '../parts/choices';
import { unitOf, useProduct } from '../parts/product';
import type { RecordDialogProps } from '../parts/record-list';

export type Fee = Schema<'Fee'>;

export function FeeDialog({ record, onClose }: RecordDialogProps<Fee>): ReactNode {
  const product = useProduct();
  const unit = unitOf(product);
  const taxes = useTaxChoices(record?.tax_category);
  const form = useForm({
    initialValues: {
      name: record?.name ?? '',
      amount: record?.amount ?? null,
      currency: record?.currency ?? shop().currency,
      per_unit: record?.per_unit ?? false,
      max_units: record?.max_units ?? '',
      per_guest: record?.per_guest ?? false,
      after_guests: record?.after_guests ?? 0,
      tax_category: record?.tax_category ?? '',
    },
  });
  const { values } = form;

  function save(): Promise<unknown> {
    const body = {
      ...values,
      amount: Number(values.amount),
      max_units: values.per_unit ? numberOf(values.max_units) : null,
      after_guests: values.per_guest ? numberOf(values.after_guests) : null,
      tax_category: values.tax_category || null,
    };
    return record
      ? api.PATCH('/api/products/{id}/fees/{fee_id}', {
          params: { path: { id: product.id, fee_id: record.id } },
          body,
        })
      : api.POST('/api/products/{id}/fees', { ...byId(product.id), body });
  }
  return (
    <FormDialog
      title={record ? 'Edit the fee' : 'Add a fee'}
      form={form}
      submit="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        placeholder="Cleaning"
        required
        data-autofocus
        {...form.getInputProps('name')}
      />
      <AmountFields
        label="Amount"
        amount={form.getInputProps('amount')}
        currency={form.getInputProps('currency')}
      />
      {product.booking && (
        <Checkbox label={`For each ${unit}`} {...form.getInputProps('per_unit', { type: 'checkbox' })} />
      )}
      {values.per_unit && (
        <NumberField
          label="For at most"
          unit={`${unit}s`}
          placeholder="No limit"
          ml={32}
          {...form.getInputProps('max_units')}
        />
      )}
      <Checkbox label="For each guest" {...form.getInputProps('per_guest', { type: 'checkbox' })} />
      {values.per_guest && (
        <NumberField
          label="Free for the first"
          unit="guests"
          ml={32}
          {...form.getInputProps('after_guests')}
        />
      )}
      <NativeSelect
        label="Tax category"
        data={[{ value: '', label: 'As the product' }, ...taxes]}
        {...form.getInputProps('tax_category')}
      />
    </FormDialog>
  );
}
