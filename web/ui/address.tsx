import { NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { type ReactNode, useMemo } from 'react';
import type { Schema } from '../api/types';
import { countries } from '../format/countries';

const FIELDS = ['name', 'street', 'street_extra', 'postal_code', 'city', 'state', 'country_code'] as const;
type Field = (typeof FIELDS)[number];
export type AddressValues = Record<Field, string>;

export function addressValues(address?: Partial<Record<Field, string | null>> | null): AddressValues {
  return Object.fromEntries(FIELDS.map((field) => [field, address?.[field] ?? ''])) as AddressValues;
}

/** For the API, where a field that is empty is null. */
export function addressBody(values: AddressValues): Record<Field, string | null> {
  return Object.fromEntries(FIELDS.map((field) => [field, values[field].trim() || null])) as AddressValues;
}

interface Props {
  form: Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'>;
  /** Where the form keeps its `AddressValues`, such as `shipping_address`. */
  path: string;
  /** Whether the browser may fill in its user's own address. */
  isOwn?: boolean;
  required?: boolean;
}

export function AddressFields({ form, path, isOwn = false, required = true }: Props): ReactNode {
  const choices = useMemo(() => [{ value: '', label: 'Choose' }, ...countries()], []);
  const field = (name: Field, autoComplete: string): object => ({
    ...form.getInputProps(`${path}.${name}`),
    autoComplete: isOwn ? autoComplete : 'off',
  });
  return (
    <>
      <TextInput label="Name on the address" {...field('name', 'name')} />
      <TextInput label="Street and number" required={required} {...field('street', 'address-line1')} />
      <TextInput label="Flat, floor or care of" {...field('street_extra', 'address-line2')} />
      <SimpleGrid cols={2}>
        <TextInput label="Postal code" {...field('postal_code', 'postal-code')} />
        <TextInput label="City" required={required} {...field('city', 'address-level2')} />
        <TextInput label="State or region" {...field('state', 'address-level1')} />
        <NativeSelect
          label="Country"
          required={required}
          data={choices}
          {...field('country_code', 'country')}
        />
      </SimpleGrid>
    </>
  );
}

export function AddressText({ address }: { address: Schema<'AddressCopy'> }): ReactNode {
  return (
    <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
      {address.formatted.lines.join('\n')}
    </Text>
  );
}
