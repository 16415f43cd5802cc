import { NativeSelect, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../../api/types';
import { FieldRow } from '../../../ui/field-row';
import { Loaded } from '../../../ui/loaded';
import { NumberField } from '../../../ui/number-field';
import { Section } from '../../../ui/section';
import { useProperties } from '../parts/choices';
import { type FieldsProps } from '../parts/fields';
import { useCanEdit, useMaster } from '../parts/product';
import type { DetailsValues } from './details-values';

/** A field for each property that the product has, and a way to give it another. */
export function PropertyFields({ form }: FieldsProps<DetailsValues>): ReactNode {
  const query = useProperties();
  const canEdit = useCanEdit();
  const shown = { ...useMaster()?.properties, ...form.values.properties };
  const isShown = ({ slug }: Schema<'Property'>): boolean => Object.hasOwn(shown, slug);
  const used = query.data?.filter(isShown) ?? [];
  const unused = query.data?.filter((property) => !isShown(property)) ?? [];
  const add = canEdit && unused.length > 0 && (
    <NativeSelect
      aria-label="Add a property"
      maw={200}
      data={[
        { value: '', label: 'Add a property' },
        ...unused.map(({ slug, name }) => ({ value: slug, label: name })),
      ]}
      value=""
      onChange={({ target }) => form.setFieldValue(`properties.${target.value}`, '')}
    />
  );
  return (
    <Section title="Properties" actions={add}>
      <Loaded query={query}>
        {() =>
          used.length > 0 ? (
            <FieldRow>
              {used.map((property) => (
                <PropertyField key={property.id} form={form} property={property} />
              ))}
            </FieldRow>
          ) : (
            <Text size="sm" c="dimmed">
              Facts such as a brand or a view. The kinds to choose from are in Settings.
            </Text>
          )
        }
      </Loaded>
    </Section>
  );
}

function PropertyField({
  form,
  property,
}: FieldsProps<DetailsValues> & { property: Schema<'Property'> }): ReactNode {
  const { slug, name, type } = property;
  const path = `properties.${slug}` as const;
  const text = String(form.values.properties[slug] ?? '');
  const inherited = useMaster()?.properties[slug]?.toString();
  const field = { ...form.getInputProps(path), label: name, value: text };

  if (type === 'text') return <TextInput {...field} placeholder={inherited} />;
  if (type === 'boolean') {
    const choices = [
      { value: '', label: inherited ? 'As the product' : 'Not set' },
      { value: 'true', label: 'Yes' },
      { value: 'false', label: 'No' },
    ];
    return (
      <NativeSelect
        {...field}
        data={choices}
        onChange={({ target: { value } }) => form.setFieldValue(path, value && value === 'true')}
      />
    );
  }
  return <NumberField {...field} placeholder={inherited} allowNegative allowDecimal={type === 'number'} />;
}
