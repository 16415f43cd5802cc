import { Select, type SelectProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schema } from '../../api/types';
import { useProductSearch } from '../lookups/use-product-search';
import { useBookables } from '../order-parts/bookables';
import { type Choice, nameOf } from './line-values';

interface Props extends Omit<SelectProps, 'value' | 'onChange'> {
  value: Choice | null;
  onChange: (choice: Choice) => void;
}

/** Finds anything that can be booked or sold. */
export function ProductPicker({ value, onChange, ...select }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const words = typed === value?.name ? '' : typed.trim();
  const bookables = useBookables().data ?? [];
  const found =
    useProductSearch(words, { sort: '-units_sold' }, { state: ['active', 'unlisted'] }).data ?? [];
  const named = bookables.filter(({ name }) => name.toLowerCase().includes(words.toLowerCase())).slice(0, 20);
  const choices = new Map<string, Choice>(
    [
      ...named.map(({ id, name, booking }) => ({ id, name, clock: booking })),
      ...found.flatMap(choicesIn),
      ...(value && !words ? [value] : []),
    ].map((choice) => [choice.id, choice]),
  );

  return (
    <Select
      {...select}
      searchable
      placeholder="Search rooms, rentals and goods"
      nothingFoundMessage="Nothing on sale has that name"
      data={[...choices.values()].map(({ id, name }) => ({ value: id, label: name }))}
      filter={({ options }) => options}
      searchValue={typed}
      onSearchChange={setTyped}
      onFocus={({ target }) => target.select()}
      value={value?.id ?? null}
      onChange={(id) => {
        const choice = choices.get(id ?? '');
        if (choice) onChange(choice);
      }}
    />
  );
}

function choicesIn(product: Schema<'ListedProduct'>): Choice[] {
  const { id, type, name, booking, variants = [] } = product;
  if (type === 'grouped' || type === 'external') return [];
  if (type === 'variable')
    return variants.map((variant) => ({
      id: variant.id,
      name: nameOf(variant),
      clock: null,
      isShipped: variant.requires_shipping,
    }));
  return [
    {
      id,
      name: type === 'variation' ? nameOf(product) : (name ?? ''),
      clock: product.is_dated ? booking : null,
      isShipped: product.requires_shipping,
    },
  ];
}
