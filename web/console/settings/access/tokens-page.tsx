import { KeyRound, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { useAll } from '../../../api/paging';
import type { Schema } from '../../../api/types';
import { formatTime } from '../../../format/time';
import { ConfirmDialog, DialogButton } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { Tag } from '../../../ui/tag';
import { type Column, DataTable } from '../../layout/data-table';
import { Page } from '../../layout/page';
import { TwoLines } from '../../layout/two-lines';
import { NewToken } from './new-token';

type Token = Schema<'Token'>;

const nameOf = ({ name, created_at: made }: Token): string => name ?? `Login of ${formatTime(made)}`;

const COLUMNS: Column<Token>[] = [
  {
    header: 'Name',
    cell: (token) => (
      <TwoLines below={`Expires ${formatTime(token.expires_at, 'date')}`}>{nameOf(token)}</TwoLines>
    ),
  },
  {
    header: 'Revoke',
    hideHeader: true,
    align: 'right',
    cell: (token) => (token.is_current ? <Tag tone="info">This browser</Tag> : <Revoke token={token} />),
  },
];

export function TokensPage(): ReactNode {
  const list = useAll(['tokens'], (cursor) =>
    api.GET('/api/account/tokens', { params: { query: { cursor, limit: 100 } } }),
  );
  const add = (
    <DialogButton label="New token" leftSection={<Plus size={16} />}>
      {(close) => <NewToken onClose={close} />}
    </DialogButton>
  );
  const empty = (
    <Empty icon={KeyRound} title="No tokens yet">
      Make one for each program that works with the shop, so that you can revoke it alone.
    </Empty>
  );

  return (
    <Page title="API tokens" description="With a token, a program can do all that you can." actions={add}>
      <Loaded query={list}>
        {(tokens) => (
          <>
            <Section flush>
              <DataTable rows={tokens.filter(({ name }) => name)} columns={COLUMNS} empty={empty} />
            </Section>
            <Section
              flush
              title="Your logins"
              description="Each has a token too. Tokens that were made with no name are among them."
            >
              <DataTable rows={tokens.filter(({ name }) => !name)} columns={COLUMNS} empty={null} />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Revoke({ token }: { token: Token }): ReactNode {
  return (
    <DialogButton label="Revoke" aria-label={`Revoke ${nameOf(token)}`} variant="default" size="xs">
      {(close) => (
        <ConfirmDialog
          title={`Revoke ${nameOf(token)}?`}
          submit="Revoke"
          onSubmit={() => api.DELETE('/api/account/tokens/{id}', byId(token.id))}
          done="The token is revoked."
          onClose={close}
        >
          Whatever uses it is locked out at once.
        </ConfirmDialog>
      )}
    </DialogButton>
  );
}
