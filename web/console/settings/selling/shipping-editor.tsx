import { Checkbox, MultiSelect, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useMemo } from 'react';
import { api, byId } from '../../../api/client';
import { shop } from '../../../api/shop';
import type { Schema } from '../../../api/types';
import { countries } from '../../../format/countries';
import { FieldRow } from '../../../ui/field-row';
import { MoneyInput } from '../../../ui/money-input';
import { numberOf, numeric } from '../../../ui/number-field';
import { useTaxCategories } from '../../lookups/tax-rates';
import { CurrencyField } from '../records/fields';
import { MoreOptions } from '../records/more-options';
import { RecordDialog } from '../records/record-dialog';
import type { EditorProps } from '../records/records-page';
import { BLANK_RATE, ShippingRates } from './shipping-rates';

export function ShippingEditor(editor: EditorProps<Schema<'ShippingMethod'>>): ReactNode {
  const { record } = editor;
  const places = useMemo(() => countries(), []);
  const taxCategories = new Set([...useTaxCategories(), 'exempt', record?.tax_category ?? 'exempt']);
  const form = useForm({
    initialValues: {
      name: record?.name ?? '',
      is_pickup: record?.is_pickup ?? false,
      countries: record?.countries ?? [],
      rates: record?.rates.map((rate) => ({
        ...BLANK_RATE,
        ...rate,
        up_to_weight: numeric(rate.up_to_weight),
      })) ?? [BLANK_RATE],
      free_from: record?.free_from ?? null,
      currency: record?.currency ?? shop().currency,
      tax_category: record?.tax_category ?? '',
    },
  });
  const { values, getInputProps: field } = form;
  const body = {
    ...values,
    rates: values.rates.map((rate) => ({
      up_to_weight: numberOf(rate.up_to_weight),
      amount: rate.amount ?? 0,
    })),
    tax_category: values.tax_category || null,
  };

  return (
    <RecordDialog
      {...editor}
      noun="shipping method"
      form={form}
      create={() => api.POST('/api/shipping-methods', { body })}
      update={({ id }) => api.PATCH('/api/shipping-methods/{id}', { ...byId(id), body })}
      deletion={{
        run: ({ id }) => api.DELETE('/api/shipping-methods/{id}', byId(id)),
        effect: 'Carts that have chosen it must choose again. Orders that have it stay as they are.',
      }}
    >
      <TextInput label="Name" placeholder="Parcel" required data-autofocus {...field('name')} />
      <Checkbox label="The buyer picks it up at the shop" {...field('is_pickup', { type: 'checkbox' })} />
      {!values.is_pickup && (
        <MultiSelect
          label="Countries"
          placeholder={values.countries.length === 0 ? 'Everywhere' : undefined}
          searchable
          nothingFoundMessage="No country matches"
          data={places}
          {...field('countries')}
        />
      )}
      <ShippingRates form={form} rates={values.rates} currency={values.currency} />
      <MoneyInput
        label="Free from"
        placeholder="Never"
        description="What the shipped goods must cost, after discounts."
        currency={values.currency}
        {...field('free_from')}
      />
      <MoreOptions isUsed={values.currency !== shop().currency || values.tax_category !== ''}>
        <FieldRow>
          <CurrencyField {...field('currency')} />
          <NativeSelect
            label="Tax category"
            data={[{ value: '', label: 'As the goods it carries' }, ...taxCategories]}
            {...field('tax_category')}
          />
        </FieldRow>
      </MoreOptions>
    </RecordDialog>
  );
}
