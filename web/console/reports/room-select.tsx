import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';

const GROUPS = { pool: 'Pools', booking: 'Single rooms and items' };

/** One of the pools and products that are booked by the day, or all of them. */
export function RoomSelect({
  value,
  onChange,
}: {
  value: string;
  onChange: (id: string) => void;
}): ReactNode {
  const { data: products = [] } = useAll(['bookable products'], (cursor) =>
    api.GET('/api/products', {
      params: { query: { type: ['pool', 'booking'], sort: 'name', cursor, limit: 100 } },
    }),
  );
  const groups = Object.entries(GROUPS).map(([type, group]) => ({
    group,
    items: products
      .filter((product) => product.type === type && product.booking?.unit !== 'hour')
      .map(({ id, name, sku }) => ({ value: id, label: name ?? sku ?? id })),
  }));
  return (
    <NativeSelect
      aria-label="Rooms"
      data={[{ value: '', label: 'All rooms' }, ...groups.filter(({ items }) => items.length > 0)]}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      maw={220}
    />
  );
}
