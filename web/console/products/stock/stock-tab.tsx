import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import { usePaged } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { formatTime } from '../../../format/time';
import { dotted, formatNumber, labelOf } from '../../../format/words';
import { ActionButton } from '../../../ui/action-button';
import { DialogButton } from '../../../ui/dialogs';
import { Notice } from '../../../ui/notice';
import { Section } from '../../../ui/section';
import { type Column, PagedTable } from '../../layout/data-table';
import { changeProduct, useCanEdit, useProduct } from '../parts/product';
import { None } from '../parts/record-list';
import { AdjustDialog } from './adjust-dialog';

type Entry = Schema<'StockEntry'>;

const REASONS: Record<Entry['type'], string> = {
  increase: 'Added',
  decrease: 'Taken out',
  return: 'Returned',
  sale: 'Sold',
};

const COLUMNS: Column<Entry>[] = [
  { header: 'When', cell: (entry) => formatTime(entry.created_at) },
  { header: 'What', cell: (entry) => <Reason entry={entry} /> },
  { header: 'Change', align: 'right', cell: ({ change }) => formatNumber(change, { signDisplay: 'always' }) },
  { header: 'After', align: 'right', cell: ({ stock }) => formatNumber(stock) },
];

export function StockTab(): ReactNode {
  const product = useProduct();
  const { id, manage_stock: isCounted, available } = product;
  const stock = product.stock ?? 0;
  const ledger = usePaged(['ledger', id], (cursor) =>
    api.GET('/api/products/{id}/stock', { params: { path: { id }, query: { cursor } } }),
  );
  const actions = (
    <>
      {useCanEdit() && (
        <ActionButton variant="default" action={() => changeProduct(product, { manage_stock: !isCounted })}>
          {isCounted ? 'Make it unlimited' : 'Count its stock'}
        </ActionButton>
      )}
      <DialogButton label="Adjust stock">{(close) => <AdjustDialog onClose={close} />}</DialogButton>
    </>
  );

  return (
    <>
      {!isCounted && (
        <Notice>
          It never runs out, because its stock isn't counted. What you enter here counts once it is.
        </Notice>
      )}
      <Section title="Stock" actions={actions}>
        <Group gap={48}>
          <Figure label="On hand" value={stock} />
          {available !== null && (
            <>
              <Figure label={product.booking ? 'Taken now' : 'Reserved'} value={stock - available} />
              <Figure label="Free now" value={available} />
            </>
          )}
        </Group>
      </Section>
      <Section flush title="History">
        <PagedTable
          list={ledger}
          columns={COLUMNS}
          empty={<None>Each delivery, sale and correction is listed here.</None>}
        />
      </Section>
    </>
  );
}

function Figure({ label, value }: { label: string; value: number }): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <Text fz={26} fw={620}>
        {formatNumber(value)}
      </Text>
    </div>
  );
}

function Reason({ entry: { type, note, reference } }: { entry: Entry }): ReactNode {
  const model = typeof reference === 'string' ? null : reference;
  const isOrder = model?.type === 'order';
  const referenceText = model
    ? !isOrder && `${labelOf(model.type)} ${model.id}`
    : typeof reference === 'string' && reference;
  return (
    <>
      {REASONS[type]}
      {isOrder && ' · '}
      {isOrder && (
        <Anchor component={Link} to={`/orders/${model.id}`} inherit underline="always">
          See the order
        </Anchor>
      )}
      <Text size="xs" c="dimmed">
        {dotted(note, referenceText)}
      </Text>
    </>
  );
}
