import { Checkbox, Radio, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { reworded } from '../../../api/problems';
import type { Schema } from '../../../api/types';
import { useAccount } from '../../session/account';
import { RecordDialog } from '../records/record-dialog';
import type { EditorProps } from '../records/records-page';
import { NewPasswordField } from './new-password-field';
import { ROLES } from './roles';

type User = Schema<'User'>;

const emailTaken = reworded(
  'email_taken',
  "This email has an account already. If it is a customer's, open it under Customers and add it to the staff there.",
  'email',
);

const DELETION = {
  run: ({ id }: User) => api.DELETE('/api/users/{id}', byId(id)),
  effect:
    'Their login and their API tokens are gone for good. Orders and files stay. To keep the account, disable it instead.',
};

export function StaffEditor(editor: EditorProps<User>): ReactNode {
  const { record } = editor;
  // Only another admin can lock one out, so nobody does it to themselves by a slip.
  const isOwn = useAccount().data?.id === record?.id;
  const form = useForm({
    initialValues: {
      name: record?.name ?? '',
      email: record?.email ?? '',
      password: '',
      role: record?.role ?? 'staff',
      disabled: record?.disabled ?? false,
    },
  });
  const { email, password, role, disabled } = form.values;
  const name = form.values.name.trim() || null;
  const roles = Object.entries(ROLES).filter(([value]) => record !== undefined || value !== 'customer');

  return (
    <RecordDialog
      {...editor}
      noun="member of staff"
      form={form}
      create={() => api.POST('/api/users', { body: { name, email, password, role } }).catch(emailTaken)}
      update={({ id }) => api.PATCH('/api/users/{id}', { ...byId(id), body: { name, role, disabled } })}
      deletion={isOwn ? undefined : DELETION}
    >
      <TextInput label="Name" autoComplete="off" data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label="Email"
        inputMode="email"
        autoComplete="off"
        required={!record}
        disabled={Boolean(record)}
        {...form.getInputProps('email')}
      />
      {!record && (
        <NewPasswordField
          label="First password"
          description="At least 8 characters. Tell it to them yourself. They can change it under Settings."
          {...form.getInputProps('password')}
        />
      )}
      {!isOwn && (
        <Radio.Group label="Role" {...form.getInputProps('role')}>
          <Stack gap="xs" mt={6}>
            {roles.map(([value, { label, may }]) => (
              <Radio key={value} value={value} label={label} description={may} />
            ))}
          </Stack>
        </Radio.Group>
      )}
      {record && !isOwn && (
        <Checkbox
          label="Disabled"
          description="They are logged out and can't log in, and their API tokens are revoked."
          {...form.getInputProps('disabled', { type: 'checkbox' })}
        />
      )}
    </RecordDialog>
  );
}
