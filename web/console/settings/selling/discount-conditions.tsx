import { Checkbox, MultiSelect, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { shop } from '../../../api/shop';
import { FieldRow } from '../../../ui/field-row';
import { MoneyInput } from '../../../ui/money-input';
import { NumberField } from '../../../ui/number-field';
import { categoryChoice } from '../../lookups/category-tree';
import { useCategories } from '../../lookups/use-categories';
import { CurrencyField } from '../records/fields';
import { MoreOptions } from '../records/more-options';
import type { DiscountValues } from './discount-form';
import { ProductsField } from './products-field';

interface Props {
  form: UseFormReturnType<DiscountValues>;
}

export function DiscountConditions({ form: { values, getInputProps: field } }: Props): ReactNode {
  const categories = useCategories().data?.map(categoryChoice);
  const gone = values.category_ids
    .filter((id) => !categories?.some(({ value }) => value === id))
    .map((value) => ({ value, label: categories ? 'A deleted category' : '…' }));
  const hasMoney = values.type === 'amount' || values.min_subtotal !== null;
  const isForeign = values.currency !== '' && values.currency !== shop().currency;
  const conditions = [
    ...values.product_ids,
    ...values.category_ids,
    values.min_subtotal,
    values.min_quantity,
    values.min_units,
  ];

  return (
    <MoreOptions label="What it applies to" isUsed={isForeign || conditions.some(Boolean)}>
      <ProductsField label="Products" {...field('product_ids')} value={values.product_ids} />
      <MultiSelect
        label="Categories"
        description="With no product and no category, it applies to everything."
        searchable
        nothingFoundMessage="No category matches"
        data={[...(categories ?? []), ...gone]}
        {...field('category_ids')}
      />
      <FieldRow>
        <NumberField label="Fewest nights or hours" {...field('min_units')} />
        <NumberField label="Fewest items" {...field('min_quantity')} />
        <MoneyInput
          label="Lowest subtotal"
          currency={values.currency || undefined}
          {...field('min_subtotal')}
        />
        <CurrencyField blank={hasMoney ? "The shop's" : 'Any'} {...field('currency')} />
      </FieldRow>
    </MoreOptions>
  );
}

export function DiscountLimits({ form: { values, getInputProps: field } }: Props): ReactNode {
  const limits = [values.from, values.until, values.max_uses, values.max_uses_per_customer, values.exclusive];
  return (
    <MoreOptions label="Dates and limits" isUsed={limits.some(Boolean)}>
      <FieldRow>
        <TextInput
          type="datetime-local"
          label="Starts"
          description="For ordering, not for the stay."
          {...field('from')}
        />
        <TextInput type="datetime-local" label="Ends" min={values.from} {...field('until')} />
        <NumberField label="Most uses in all" {...field('max_uses')} />
        <NumberField label="Most uses by one customer" {...field('max_uses_per_customer')} />
      </FieldRow>
      <Checkbox
        label="Never combine it with another discount"
        {...field('exclusive', { type: 'checkbox' })}
      />
    </MoreOptions>
  );
}
