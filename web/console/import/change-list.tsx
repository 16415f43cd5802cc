import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api/types';
import { formatNumber } from '../../format/words';
import { Section } from '../../ui/section';
import { Tag } from '../../ui/tag';
import { type Column, DataTable } from '../layout/data-table';

const COLUMNS: Column<Schema<'ImportChange'>>[] = [
  { header: 'Row', cell: ({ row }) => row },
  {
    header: 'Product',
    cell: ({ name, options, sku }) =>
      name ?? (
        <Text size="sm" pl="md">
          {options.join(' / ') || sku}
        </Text>
      ),
  },
  { header: 'SKU', visibleFrom: 'xs', cell: ({ sku }) => sku },
  {
    header: 'Change',
    cell: ({ product_id, changed }) => (
      <Group gap={6}>
        {product_id ? <Tag tone="info">Changed</Tag> : <Tag tone="good">New</Tag>}
        <Text size="sm" c="dimmed">
          {changed.join(', ')}
        </Text>
      </Group>
    ),
  },
];

export function ChangeList({
  preview: { changes, created, updated },
}: {
  preview: Schema<'ImportPreview'>;
}): ReactNode {
  const total = created + updated;
  return (
    <Section
      flush
      title="Changes"
      description={total > changes.length && `The first ${changes.length} of ${formatNumber(total)}.`}
    >
      <DataTable rows={changes} columns={COLUMNS} empty={null} />
    </Section>
  );
}
