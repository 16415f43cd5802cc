import { MultiSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { messageOf } from '../../../api/problems';
import { dotted } from '../../../format/words';
import { useProductSearch } from '../../lookups/use-product-search';
import { nameOf, type Product } from './product';

interface Props {
  label: string;
  description?: string;
  value?: Product[];
  onChange: (products: Product[]) => void;
  /** Which products may be chosen. It is also asked of each variant. */
  accepts: (product: Product) => boolean;
  error?: ReactNode;
}

export const isNoVariant = ({ type }: Product): boolean => type !== 'variation';

/** Bundles don't nest, and only a booked one may hold what is booked. */
export function fitsBundle({ type, is_bundle: isBundle }: Product, isBooked: boolean): boolean {
  return !isBundle && (type === 'simple' || type === 'variation' || (isBooked && type === 'booking'));
}

/** Finds products as one types. */
export function ProductPicker({ value = [], onChange, accepts, error, ...input }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const [isOpen, setOpen] = useState(false);
  const found = useProductSearch(search, { sort: '-created_at', in_pool: false });
  const matches = (found.data ?? []).flatMap((product): Product[] => [product, ...(product.variants ?? [])]);
  const known = new Map([...matches.filter(accepts), ...value].map((product) => [product.id, product]));

  return (
    <MultiSelect
      {...input}
      searchable
      hidePickedOptions
      placeholder="Search by name or SKU"
      nothingFoundMessage={found.isFetching ? 'Searching…' : 'Nothing suitable matches'}
      data={[...known.values()].map((product) => ({
        value: product.id,
        label: dotted(nameOf(product), product.sku),
      }))}
      filter={({ options }) => options}
      searchValue={search}
      onSearchChange={(text) => {
        setSearch(text);
        if (text) setOpen(true);
      }}
      dropdownOpened={isOpen}
      onClick={() => setOpen(true)}
      onKeyDown={({ key }) => key === 'ArrowDown' && setOpen(true)}
      onDropdownClose={() => setOpen(false)}
      value={value.map(({ id }) => id)}
      onChange={(ids) => {
        onChange(ids.flatMap((id) => known.get(id) ?? []));
        // An open list would cover the button below it.
        setOpen(false);
      }}
      error={found.error ? messageOf(found.error) : error}
    />
  );
}
