import { Checkbox, MultiSelect, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { labelOf } from '../../../format/words';
import { NumberField } from '../../../ui/number-field';
import { Section } from '../../../ui/section';
import { useCategoryChoices, useTaxChoices } from '../parts/choices';
import type { FieldsProps } from '../parts/fields';
import { useCanEdit, useMaster, useProduct } from '../parts/product';
import { STATE_CHOICES, STATES } from '../parts/states';
import type { DetailsValues } from './details-values';

export function SellingFields({ form }: FieldsProps<DetailsValues>): ReactNode {
  const product = useProduct();
  const master = useMaster();
  const canEdit = useCanEdit();
  const categories = useCategoryChoices();
  const taxes = useTaxChoices(product.tax_category);
  const isVariant = product.type === 'variation';
  const inherit = isVariant ? [{ value: '', label: 'As the product' }] : [];
  return (
    <Section title="Selling">
      <Stack>
        <NativeSelect
          label="State"
          data={[...inherit, ...STATE_CHOICES]}
          description={form.values.state && STATES[form.values.state].meaning}
          {...form.getInputProps('state')}
        />
        {!isVariant && (
          <MultiSelect
            label="Categories"
            searchable
            disabled={!canEdit}
            data={categories}
            nothingFoundMessage="None found. Add categories in Settings."
            {...form.getInputProps('category_ids')}
          />
        )}
        {product.type !== 'variable' && <TextInput label="SKU" {...form.getInputProps('sku')} />}
        <NativeSelect
          label="Tax category"
          data={[...inherit, ...taxes]}
          {...form.getInputProps('tax_category')}
        />
        <NumberField
          label="Most in one cart"
          placeholder={String(master?.max_per_cart ?? 'No limit')}
          {...form.getInputProps('max_per_cart')}
        />
      </Stack>
    </Section>
  );
}

export function ShippingFields({ form }: FieldsProps<DetailsValues>): ReactNode {
  const master = useMaster();
  return (
    <Section title="Shipping">
      <Stack>
        <Checkbox label="It is shipped" {...form.getInputProps('requires_shipping', { type: 'checkbox' })} />
        <SimpleGrid cols={2}>
          {(['weight', 'length', 'width', 'height'] as const).map((name) => (
            <NumberField
              key={name}
              label={labelOf(name)}
              allowDecimal
              placeholder={master?.[name]?.toString()}
              {...form.getInputProps(name)}
            />
          ))}
        </SimpleGrid>
      </Stack>
    </Section>
  );
}
