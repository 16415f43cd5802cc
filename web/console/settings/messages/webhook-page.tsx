import { Group } from '@mantine/core';
import { Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { LIVE } from '../../../api/cache';
import { api, byId, queries } from '../../../api/client';
import { usePaged } from '../../../api/paging';
import { ActionButton } from '../../../ui/action-button';
import { isChoice } from '../../../ui/choices';
import { ConfirmDialog, DialogButton } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Fact, Facts } from '../../../ui/facts';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { useUrlState } from '../../../ui/use-url-state';
import { Page } from '../../layout/page';
import { ChoiceFilter } from './choice-filter';
import { STATUSES } from './message';
import { MessageLog } from './message-log';
import { WebhookEditor } from './webhook-editor';
import { DELIVERY_WORDING, EVENTS, eventsOf, statusOf, type Webhook } from './webhook-wording';

const LIST = '/settings/webhooks';

export function WebhookPage(): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded query={queries.useQuery('get', '/api/webhooks/{id}', byId(id), LIVE)}>
      {(webhook) => (
        <Page
          title="Webhook"
          tags={statusOf(webhook)}
          back={{ to: LIST, label: 'Webhooks' }}
          actions={<Actions webhook={webhook} />}
        >
          <Section>
            <Facts>
              <Fact label="Address">{webhook.url}</Fact>
              <Fact label="Events">{eventsOf(webhook)}</Fact>
            </Facts>
          </Section>
          <Deliveries id={id} />
        </Page>
      )}
    </Loaded>
  );
}

function Actions({ webhook }: { webhook: Webhook }): ReactNode {
  const navigate = useNavigate();
  const path = byId(webhook.id);

  async function remove(): Promise<void> {
    await api.DELETE('/api/webhooks/{id}', path);
    await navigate(LIST, { replace: true });
  }

  return (
    <>
      {(!webhook.is_active || webhook.paused_until) && (
        <ActionButton action={() => api.PATCH('/api/webhooks/{id}', { ...path, body: { is_active: true } })}>
          Resume
        </ActionButton>
      )}
      <DialogButton label="Edit" variant="default">
        {(close) => <WebhookEditor record={webhook} onClose={close} />}
      </DialogButton>
      <DialogButton label="Delete" variant="default">
        {(close) => (
          <ConfirmDialog
            title="Delete this webhook?"
            submit="Delete"
            onSubmit={remove}
            done="The webhook is deleted."
            onClose={close}
          >
            Its secret and its deliveries go with it, including those that are still waiting.
          </ConfirmDialog>
        )}
      </DialogButton>
    </>
  );
}

function Deliveries({ id }: { id: string }): ReactNode {
  const [{ status, event }] = useUrlState('status', 'event');
  const query = {
    status: isChoice(status, STATUSES) ? status : undefined,
    event: isChoice(event, EVENTS) ? event : undefined,
  };
  const list = usePaged(
    ['deliveries', id, query],
    (cursor) =>
      api.GET('/api/webhooks/{id}/deliveries', { params: { path: { id }, query: { ...query, cursor } } }),
    LIVE,
  );
  return (
    <>
      <Group gap="xs">
        <ChoiceFilter name="status" labels={STATUSES} />
        <ChoiceFilter name="event" labels={EVENTS} />
      </Group>
      <MessageLog
        list={list}
        wording={DELIVERY_WORDING}
        resend={(delivery) =>
          api.POST('/api/webhooks/{id}/deliveries/{delivery_id}/resend', {
            params: { path: { id, delivery_id: delivery.id } },
          })
        }
        empty={
          <Empty icon={Send} title={status || event ? 'No delivery matches' : 'No deliveries yet'}>
            Each event that this webhook gets appears here, with its attempts.
          </Empty>
        }
      />
    </>
  );
}
