import { Group } from '@mantine/core';
import { Mail, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { LIVE } from '../../../api/cache';
import { api, byId } from '../../../api/client';
import { usePaged } from '../../../api/paging';
import { shop } from '../../../api/shop';
import { isChoice } from '../../../ui/choices';
import { Empty } from '../../../ui/empty';
import { Notice } from '../../../ui/notice';
import { SearchInput } from '../../../ui/search-input';
import { useUrlState } from '../../../ui/use-url-state';
import { Page } from '../../layout/page';
import { Footnote, Setting } from '../records/footnote';
import { ChoiceFilter } from './choice-filter';
import { KINDS, MAIL_WORDING } from './mail-wording';
import { STATUSES } from './message';
import { MessageLog } from './message-log';

/** The API finds only a whole address, and refuses one that is half typed. */
const WHOLE_ADDRESS = /^[^\s@<>,;]+@[^\s@<>,;.]+(\.[^\s@<>,;.]+)*$/;

export function MailsPage(): ReactNode {
  const [{ to, status, kind }, change] = useUrlState('to', 'status', 'kind');
  const query = {
    to: WHOLE_ADDRESS.test(to) ? to : undefined,
    status: isChoice(status, STATUSES) ? status : undefined,
    template: isChoice(kind, KINDS) ? kind : undefined,
  };
  const list = usePaged(
    ['emails', query],
    (cursor) => api.GET('/api/emails', { params: { query: { ...query, cursor, limit: 50 } } }),
    LIVE,
  );
  const empty = Object.values(query).some(Boolean) ? (
    <Empty icon={SearchX} title="No mail matches">
      Try another address, or other filters.
    </Empty>
  ) : (
    <Empty icon={Mail} title="No mails yet">
      Confirmations, reminders and the like appear here, each with its attempts.
    </Empty>
  );

  return (
    <Page title="Mails" description="What the shop has sent to guests and staff.">
      {!shop().sends_mail && (
        <Notice tone="warning">
          Mail is off, so guests get no confirmations. To turn it on, set <Setting>SMTP_URL</Setting> and{' '}
          <Setting>MAIL_FROM</Setting> in the server's environment, and restart it. Then try it with{' '}
          <Setting>holdfast mail:test you@example.com</Setting>.
        </Notice>
      )}
      <Group gap="xs">
        <SearchInput label="Email address" value={to} onChange={(text) => change({ to: text })} />
        <ChoiceFilter name="status" labels={STATUSES} />
        <ChoiceFilter name="kind" labels={KINDS} />
      </Group>
      {to && !query.to && <Footnote>Type the whole address to see only its mails.</Footnote>}
      <MessageLog
        list={list}
        wording={MAIL_WORDING}
        resend={({ id }) => api.POST('/api/emails/{id}/resend', byId(id))}
        empty={empty}
      />
    </Page>
  );
}
