import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, byId } from '../../api/client';
import type { BodyOf } from '../../api/types';
import { ActionButton } from '../../ui/action-button';
import { ConfirmDialog, DialogButton } from '../../ui/dialogs';
import { Section } from '../../ui/section';

/** What an admin can do to a customer's account. */
export function CustomerAccount({ id, isDisabled }: { id: string; isDisabled: boolean }): ReactNode {
  const navigate = useNavigate();
  const change = (body: BodyOf<'patch', '/api/users/{id}'>): Promise<unknown> =>
    api.PATCH('/api/users/{id}', { ...byId(id), body });

  async function addToStaff(): Promise<void> {
    await change({ role: 'staff' });
    await navigate('/settings/staff', { replace: true });
  }

  async function remove(): Promise<void> {
    await api.DELETE('/api/users/{id}', byId(id));
    await navigate('/customers', { replace: true });
  }

  return (
    <Section
      title="Account"
      description={isDisabled ? "They can't log in." : 'They can log in and see their orders.'}
    >
      <Group gap="xs">
        {isDisabled ? (
          <ActionButton variant="default" action={() => change({ disabled: false })}>
            Enable account
          </ActionButton>
        ) : (
          <Asking label="Disable account" action={() => change({ disabled: true })}>
            They are logged out, and can't log in until you enable it again. They can still order as a guest.
          </Asking>
        )}
        <Asking label="Add to staff" action={addToStaff}>
          Whoever has this account's password will see all orders and customers. Nobody has checked that its
          email is theirs, so ask them first.
        </Asking>
        <Asking label="Delete account" action={remove}>
          Their login, carts and saved addresses are gone for good. Their orders stay, as a guest's.
        </Asking>
      </Group>
    </Section>
  );
}

interface AskingProps {
  label: string;
  action: () => Promise<unknown>;
  children: ReactNode;
}

function Asking({ label, action, children }: AskingProps): ReactNode {
  return (
    <DialogButton label={label} variant="default">
      {(close) => (
        <ConfirmDialog title={`${label}?`} submit={label} onSubmit={action} onClose={close}>
          {children}
        </ConfirmDialog>
      )}
    </DialogButton>
  );
}
