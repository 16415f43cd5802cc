import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { Form } from '../../ui/form';
import { Notice } from '../../ui/notice';

interface Props {
  route: '/api/orders/lookup' | '/api/account/password-reset';
  /** What the address must have for a mail to be sent, such as `an account`. The API doesn't tell whether it has. */
  needs: string;
}

/** Asks for a link by email. */
export function LinkRequest({ route, needs }: Props): ReactNode {
  const form = useForm({ initialValues: { email: '' } });
  const [sentTo, setSentTo] = useState('');
  return (
    <Form
      form={form}
      onSubmit={() => api.POST(route, { body: form.values })}
      onDone={() => setSentTo(form.values.email)}
      submit="Email me a link"
      submitProps={{ size: 'md', fullWidth: true }}
    >
      <TextInput
        label="Email"
        type="email"
        autoComplete="email"
        required
        withAsterisk={false}
        {...form.getInputProps('email')}
      />
      {sentTo && (
        <div role="status">
          <Notice tone="good">
            If {sentTo} has {needs} with us, an email is on its way. Look in your spam folder too.
          </Notice>
        </div>
      )}
    </Form>
  );
}
