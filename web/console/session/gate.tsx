import { Anchor, Button, Center, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { shop } from '../../api/shop';
import { Dialog } from '../../ui/dialogs';
import icon from '../../ui/icon.svg';
import { Loaded } from '../../ui/loaded';
import { forgetLogin, useAccount } from './account';
import { LoginForm } from './login-form';
import { useSessionState } from './session';

/** Shows the console to those who are logged in. An expired login is renewed over the screen, which stays as it is. */
export function Gate({ children }: { children: ReactNode }): ReactNode {
  const state = useSessionState();
  const account = useAccount();
  if (state === 'none' || (state === 'expired' && !account.data)) return <LoginPage />;
  return (
    <Loaded query={account}>
      {({ email }) => (
        <>
          {children}
          {state === 'expired' && <Renewal email={email} />}
        </>
      )}
    </Loaded>
  );
}

function LoginPage(): ReactNode {
  const { name, sends_mail, guest_pages_url } = shop();
  useDocumentTitle(`Log in · ${name}`);
  const reset = sends_mail && guest_pages_url && (
    <Anchor href={`${guest_pages_url}/reset-password`} size="sm" mr="auto">
      Forgot your password?
    </Anchor>
  );
  return (
    <Center component="main" mih="90dvh" p="md">
      <Stack w={380} maw="100%" align="stretch" gap="lg">
        <Stack align="center" gap={4} ta="center">
          <img src={icon} alt="" width={44} height={44} />
          <Title order={1} mt="xs">
            {name}
          </Title>
          <Text c="dimmed" size="sm">
            Log in to the console
          </Text>
        </Stack>
        <Paper withBorder p="lg">
          <LoginForm actions={reset} />
        </Paper>
      </Stack>
    </Center>
  );
}

function Renewal({ email }: { email: string }): ReactNode {
  const leave = (
    <Button variant="default" onClick={forgetLogin}>
      Log out
    </Button>
  );
  return (
    <Dialog
      title="Your login has expired"
      onClose={() => undefined}
      withCloseButton={false}
      zIndex={500}
      overlayProps={{ blur: 8 }}
    >
      <Text size="sm" c="dimmed" mb="md">
        Log in again to carry on where you were. Nothing you typed is lost.
      </Text>
      <LoginForm email={email} actions={leave} />
    </Dialog>
  );
}
