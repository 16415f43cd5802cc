import { Anchor, Button, PasswordInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, SERVER_URL } from '../../api/client';
import { shop } from '../../api/shop';
import { Form } from '../../ui/form';
import { useLinkToken } from '../site/link-token';
import { Page } from '../site/page';
import { plainly } from '../site/refusals';
import { LinkRequest } from './link-request';

const TITLE = 'Reset your password';

export function ResetPage(): ReactNode {
  const token = useLinkToken();
  if (token) return <NewPassword key={token} token={token} />;
  if (!shop().sends_mail)
    return (
      <Page
        title={TITLE}
        lead="We send no email, so we can't send you a link. Ask whoever runs this site to set a new password for you."
        narrow
      />
    );
  return (
    <Page title={TITLE} lead="We'll send you a link that works for an hour." narrow>
      <LinkRequest route="/api/account/password-reset" needs="an account" />
    </Page>
  );
}

function NewPassword({ token }: { token: string }): ReactNode {
  const form = useForm({ initialValues: { password: '' } });
  const [isSet, setSet] = useState(false);
  const save = (): Promise<unknown> =>
    plainly(api.PUT('/api/account/password-reset', { body: { token, ...form.values } }));

  if (isSet)
    return (
      <Page
        title="Your password is set"
        lead="You are logged out everywhere. Log in again with the new one."
        narrow
      >
        {shop().console_url && (
          <Button
            component="a"
            href={`${SERVER_URL}/admin`}
            target="_top"
            variant="default"
            size="md"
            w="fit-content"
          >
            Log in as staff
          </Button>
        )}
      </Page>
    );
  return (
    <Page title="Choose a new password" narrow>
      <Form
        form={form}
        onSubmit={save}
        onDone={() => setSet(true)}
        submit="Set the password"
        submitProps={{ size: 'md', fullWidth: true }}
      >
        <PasswordInput
          label="New password"
          description="At least 8 characters"
          autoComplete="new-password"
          required
          withAsterisk={false}
          {...form.getInputProps('password')}
        />
      </Form>
      <Anchor component={Link} to="/reset-password" size="sm" ta="center">
        Ask for a new link
      </Anchor>
    </Page>
  );
}
