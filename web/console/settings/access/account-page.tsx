import { PasswordInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { Fact, Facts } from '../../../ui/facts';
import { FieldRow } from '../../../ui/field-row';
import { Form } from '../../../ui/form';
import { Loaded } from '../../../ui/loaded';
import { Section } from '../../../ui/section';
import { Page } from '../../layout/page';
import { useAccount } from '../../session/account';
import { NewPasswordField } from './new-password-field';
import { ROLES } from './roles';

export function AccountPage(): ReactNode {
  return (
    <Page title="Your account">
      <Section>
        <Loaded query={useAccount()}>
          {({ name, email, role }) => (
            <Facts>
              {name && <Fact label="Name">{name}</Fact>}
              <Fact label="Email">{email}</Fact>
              <Fact label="Role">{ROLES[role].label}</Fact>
            </Facts>
          )}
        </Loaded>
      </Section>
      <Section
        title="Password"
        description="Changing it logs you out everywhere else, and revokes all your API tokens."
      >
        <PasswordForm />
      </Section>
    </Page>
  );
}

function PasswordForm(): ReactNode {
  const form = useForm({ initialValues: { current_password: '', password: '' } });
  return (
    <Form
      form={form}
      submit="Change password"
      onSubmit={() => api.PUT('/api/account/password', { body: form.values })}
      done="Your password is changed."
      onDone={form.reset}
    >
      <FieldRow>
        <PasswordInput
          label="Current password"
          required
          autoComplete="current-password"
          {...form.getInputProps('current_password')}
        />
        <NewPasswordField label="New password" {...form.getInputProps('password')} />
      </FieldRow>
    </Form>
  );
}
