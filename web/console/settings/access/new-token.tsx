import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, dataOf, SERVER_URL } from '../../../api/client';
import { FormDialog } from '../../../ui/dialogs';
import { NumberField, numeric } from '../../../ui/number-field';
import { SecretDialog } from '../records/secret-dialog';

export function NewToken({ onClose }: { onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { name: '', days: numeric(90), current_password: '' } });
  const [secret, setSecret] = useState<string>();

  async function create(): Promise<void> {
    const body = { ...form.values, days: Number(form.values.days) };
    setSecret((await dataOf(api.POST('/api/account/tokens', { body }))).authToken);
  }

  return secret ? (
    <SecretDialog title="Your new token" label="Token" secret={secret} onClose={onClose}>
      A program sends it to {SERVER_URL}/api, as the header “Authorization: Bearer …”.
    </SecretDialog>
  ) : (
    <FormDialog
      title="New token"
      form={form}
      submit="Make token"
      onSubmit={create}
      onDone={undefined}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        description="What it is for."
        autoComplete="off"
        required
        data-autofocus
        {...form.getInputProps('name')}
      />
      <NumberField
        label="Days that it lasts"
        description="Up to 3,650. It ends sooner if you change your password."
        required
        {...form.getInputProps('days')}
      />
      <PasswordInput
        label="Your password"
        autoComplete="current-password"
        required
        {...form.getInputProps('current_password')}
      />
    </FormDialog>
  );
}
