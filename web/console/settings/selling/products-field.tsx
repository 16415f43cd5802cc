import { MultiSelect, type MultiSelectProps } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { byId, queries } from '../../../api/client';
import { isRefusal, messageOf } from '../../../api/problems';
import type { Schema } from '../../../api/types';
import { dotted } from '../../../format/words';
import { useProductSearch } from '../../lookups/use-product-search';

const nameOf = ({ name, sku }: Pick<Schema<'Product'>, 'name' | 'sku'>): string => dotted(name, sku);

/** Chooses products by searching, since a catalogue may be too long to list. */
export function ProductsField({ value, ...select }: MultiSelectProps & { value: string[] }): ReactNode {
  const [search, setSearch] = useState('');
  const found = useProductSearch(search);
  const chosen = useQueries({
    queries: value.map((id) => queries.queryOptions('get', '/api/products/{id}', byId(id))),
  });
  const matches = new Map(found.data?.map((product) => [product.id, nameOf(product)]));
  const labels = new Map(matches);
  for (const [index, id] of value.entries()) {
    const { data, error } = chosen[index] ?? {};
    if (!labels.has(id))
      labels.set(id, data ? nameOf(data) : isRefusal(error, 'product_not_found') ? 'A deleted product' : '…');
  }

  return (
    <MultiSelect
      {...select}
      value={value}
      data={[...labels].map(([id, label]) => ({ value: id, label }))}
      searchable
      searchValue={search}
      onSearchChange={setSearch}
      filter={({ options }) => options.filter((option) => 'value' in option && matches.has(option.value))}
      nothingFoundMessage={found.error ? messageOf(found.error) : 'No product matches'}
    />
  );
}
