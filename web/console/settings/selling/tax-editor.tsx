import { Autocomplete, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useMemo } from 'react';
import { api, byId } from '../../../api/client';
import { reworded } from '../../../api/problems';
import type { BodyOf } from '../../../api/types';
import { countries } from '../../../format/countries';
import { addDays } from '../../../format/time';
import { FieldRow } from '../../../ui/field-row';
import { NumberField, numberOf, numeric } from '../../../ui/number-field';
import { type TaxRate, useTaxCategories } from '../../lookups/tax-rates';
import { PercentField } from '../records/fields';
import { MoreOptions } from '../records/more-options';
import { RecordDialog } from '../records/record-dialog';
import type { EditorProps } from '../records/records-page';

const tie = reworded(
  'tax_rates_tie',
  'Another rate has this tax category and place on some of these days. Give it a last day, or if both are due, give this one another layer under More options.',
);

export function TaxEditor(editor: EditorProps<TaxRate>): ReactNode {
  const { record } = editor;
  const places = useMemo(() => [{ value: '', label: 'Everywhere' }, ...countries()], []);
  const form = useForm({
    initialValues: {
      name: record?.name ?? '',
      percent: numeric(record?.percent),
      category: record?.category ?? '',
      country_code: record?.country_code ?? '',
      region: record?.region ?? '',
      postal_prefix: record?.postal_prefix ?? '',
      layer: numeric(record?.layer ?? 1),
      from: record?.from ?? '',
      // The form has the last day, and the API the day after.
      until: record?.until ? addDays(record.until, -1) : '',
    },
  });
  const { values, getInputProps: field } = form;
  const isLocal = Boolean(values.region || values.postal_prefix);
  const body = (): BodyOf<'post', '/api/tax-rates'> => ({
    ...values,
    percent: Number(values.percent),
    category: values.category || null,
    layer: numberOf(values.layer),
    from: values.from || null,
    until: values.until ? addDays(values.until, 1) : null,
  });

  return (
    <RecordDialog
      {...editor}
      noun="tax rate"
      form={form}
      create={() => api.POST('/api/tax-rates', { body: body() }).catch(tie)}
      update={({ id }) => api.PATCH('/api/tax-rates/{id}', { ...byId(id), body: body() }).catch(tie)}
      deletion={{
        run: ({ id }) => api.DELETE('/api/tax-rates/{id}', byId(id)),
        effect: 'New orders will no longer bear it. Orders that have it stay as they are.',
      }}
    >
      <FieldRow>
        <TextInput label="Name" placeholder="VAT" required data-autofocus {...field('name')} />
        <PercentField label="Rate" required {...field('percent')} />
      </FieldRow>
      <NativeSelect label="Country" data={places} required={isLocal} {...field('country_code')} />
      <Autocomplete
        label="Tax category"
        placeholder="standard"
        description="The products that it is for. Type a new name, such as lodging, and then choose it on those products."
        data={useTaxCategories()}
        {...field('category')}
      />
      <MoreOptions isUsed={isLocal || values.layer !== 1 || Boolean(values.from || values.until)}>
        <FieldRow>
          <TextInput label="State or region" description="Its code or its local name." {...field('region')} />
          <TextInput label="Postal codes that start with" {...field('postal_prefix')} />
          <TextInput
            type="date"
            label="First day"
            description="Of ordering, not of the stay."
            {...field('from')}
          />
          <TextInput type="date" label="Last day" min={values.from} {...field('until')} />
        </FieldRow>
        <NumberField
          label="Layer"
          description="From 1 to 10. Rates in different layers add up. Within one, the rate for the smallest place wins."
          {...field('layer')}
        />
      </MoreOptions>
    </RecordDialog>
  );
}
