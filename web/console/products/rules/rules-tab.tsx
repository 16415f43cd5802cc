import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '../../../ui/field-row';
import { NumberField } from '../../../ui/number-field';
import { Section } from '../../../ui/section';
import { type FieldsProps } from '../parts/fields';
import { UNIT_CHOICES } from '../parts/kinds';
import { useProduct } from '../parts/product';
import { ProductForm } from '../parts/product-form';
import { OpeningHours } from './opening-hours';
import { PaymentTerms } from './payment-terms';
import { Restrictions } from './restrictions';
import { rulesBody, type RulesValues, rulesValues } from './rules-values';

export function RulesTab(): ReactNode {
  return (
    <>
      <ProductForm valuesOf={rulesValues} bodyOf={rulesBody}>
        {(form) => (
          <>
            <Times form={form} />
            <Limits form={form} />
            <OpeningHours form={form} />
            <PaymentTerms form={form} />
          </>
        )}
      </ProductForm>
      <Restrictions />
    </>
  );
}

function Times({ form }: FieldsProps<RulesValues>): ReactNode {
  const zones = new Set([
    useProduct().booking?.time_zone ?? 'UTC',
    'UTC',
    ...Intl.supportedValuesOf('timeZone'),
  ]);
  return (
    <Section title="Times">
      <FieldRow cols={4}>
        <NativeSelect label="Booked" data={UNIT_CHOICES} {...form.getInputProps('booking.unit')} />
        {form.values.booking.unit === 'day' && (
          <>
            <TextInput type="time" label="Check-in" {...form.getInputProps('booking.check_in')} />
            <TextInput type="time" label="Check-out" {...form.getInputProps('booking.check_out')} />
          </>
        )}
        <NativeSelect
          label="Time zone"
          data={[...zones].sort()}
          {...form.getInputProps('booking.time_zone')}
        />
      </FieldRow>
    </Section>
  );
}

function Limits({ form }: FieldsProps<RulesValues>): ReactNode {
  const units = form.values.booking.unit === 'day' ? 'nights' : 'hours';
  const fields = [
    { name: 'min_units', label: 'Shortest booking', unit: units, placeholder: '1' },
    { name: 'max_units', label: 'Longest booking', unit: units },
    { name: 'max_guests', label: 'Most guests', unit: 'in each' },
    { name: 'buffer_minutes', label: 'Break after each booking', unit: 'minutes', placeholder: '0' },
    { name: 'lead_minutes', label: 'Least notice', unit: 'minutes', placeholder: '0' },
    { name: 'horizon_days', label: 'Furthest ahead', unit: 'days' },
    { name: 'slot_minutes', label: 'Bookings start every', unit: 'minutes', placeholder: 'Any time' },
  ];
  return (
    <Section title="Limits">
      <FieldRow cols={4}>
        {fields.map(({ name, ...field }) => (
          <NumberField
            key={name}
            placeholder="No limit"
            {...field}
            {...form.getInputProps(`booking.${name}`)}
          />
        ))}
      </FieldRow>
    </Section>
  );
}
