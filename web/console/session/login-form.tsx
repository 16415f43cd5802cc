import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, dataOf } from '../../api/client';
import { Form } from '../../ui/form';
import { keepToken } from './session';

/** With `email`, only that person can log in: their unfinished work is waiting behind the form. */
export function LoginForm({ email, actions }: { email?: string; actions?: ReactNode }): ReactNode {
  const form = useForm({ initialValues: { email: email ?? '', password: '' } });

  async function logIn(): Promise<void> {
    const { authToken, user } = await dataOf(api.POST('/api/account/login', { body: form.values }));
    if (user.role === 'customer') {
      await api.POST('/api/account/logout', { headers: { authorization: `Bearer ${authToken}` } });
      throw new Error("This is a customer's account. The console is for the shop's staff.");
    }
    keepToken(authToken);
  }

  return (
    <Form form={form} onSubmit={logIn} submit="Log in" actions={actions}>
      <TextInput
        label="Email"
        type="email"
        autoComplete="username"
        required
        withAsterisk={false}
        readOnly={email !== undefined}
        autoFocus={email === undefined}
        {...form.getInputProps('email')}
      />
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        required
        withAsterisk={false}
        data-autofocus
        {...form.getInputProps('password')}
      />
    </Form>
  );
}
