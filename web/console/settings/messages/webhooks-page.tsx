import { Webhook as WebhookIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import type { Column } from '../../layout/data-table';
import { TwoLines } from '../../layout/two-lines';
import { RecordsPage } from '../records/records-page';
import { WebhookEditor } from './webhook-editor';
import { eventsOf, statusOf, type Webhook } from './webhook-wording';

const COLUMNS: Column<Webhook>[] = [
  { header: 'Address', cell: (webhook) => <TwoLines below={eventsOf(webhook)}>{webhook.url}</TwoLines> },
  { header: 'Status', cell: statusOf },
];

export function WebhooksPage(): ReactNode {
  const list = useAll(['webhooks'], (cursor) =>
    api.GET('/api/webhooks', { params: { query: { cursor, limit: 100 } } }),
  );
  return (
    <RecordsPage
      title="Webhooks"
      description="They tell your other systems what happens in the shop."
      noun="webhook"
      empty={{
        icon: WebhookIcon,
        title: 'No webhooks yet',
        children: 'Add the address of a system that should hear of orders, payments or stock.',
      }}
      list={list}
      columns={COLUMNS}
      Editor={WebhookEditor}
      linkTo={({ id }) => `/settings/webhooks/${id}`}
    />
  );
}
