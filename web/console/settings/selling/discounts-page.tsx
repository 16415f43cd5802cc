import { TicketPercent } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { money } from '../../../format/money';
import { formatTime } from '../../../format/time';
import { dotted, formatNumber } from '../../../format/words';
import { Tag } from '../../../ui/tag';
import type { Column } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import { RecordsPage } from '../records/records-page';
import { DiscountEditor } from './discount-editor';
import type { Discount } from './discount-form';
import { percent } from './percent';

function savingOf({ type, value, currency }: Discount): string {
  if (value === null) return 'Free shipping';
  return `${type === 'percent' ? percent(value) : money(value, currency ?? undefined)} off`;
}

function statusOf({ is_active: isActive, from, until, uses, max_uses: most }: Discount): ReactNode {
  if (!isActive) return <Tag>Off</Tag>;
  if (until && Date.parse(until) <= Date.now()) return <Tag>Ended</Tag>;
  if (most !== null && uses >= most) return <Tag>Used up</Tag>;
  if (from && Date.parse(from) > Date.now()) return <Tag tone="info">From {formatTime(from, 'date')}</Tag>;
  return <Tag tone="good">Active</Tag>;
}

const COLUMNS: Column<Discount>[] = [
  {
    header: 'Name',
    cell: (discount) => (
      <TwoLines
        below={dotted(savingOf(discount), discount.code ? `code ${discount.code}` : 'applies by itself')}
      >
        {discount.name}
      </TwoLines>
    ),
  },
  { header: 'Status', cell: statusOf },
  {
    header: 'Uses',
    align: 'right',
    cell: ({ uses, max_uses: most }) => formatNumber(uses) + (most ? ` of ${formatNumber(most)}` : ''),
  },
];

export function DiscountsPage(): ReactNode {
  const list = useAll(['discounts'], (cursor) =>
    api.GET('/api/discounts', { params: { query: { cursor, limit: 100 } } }),
  );
  return (
    <RecordsPage
      title="Discounts"
      description="Codes that guests enter, and offers that apply by themselves."
      noun="discount"
      empty={{
        icon: TicketPercent,
        title: 'No discounts yet',
        children: 'Add a welcome code, a lower price for long stays, or free shipping.',
      }}
      list={list}
      columns={COLUMNS}
      Editor={DiscountEditor}
    />
  );
}
