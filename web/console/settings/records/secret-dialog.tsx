import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { CopyField } from '../../../ui/copy-field';
import { Dialog, type DialogProps } from '../../../ui/dialogs';
import { Notice } from '../../../ui/notice';
import { once } from '../../../ui/once';

interface Props extends DialogProps {
  label: string;
  secret: string;
}

/** Shows a new secret, the one time that it can be seen. Its children say how to use it. */
export function SecretDialog({ label, secret, children, ...dialog }: Props): ReactNode {
  return (
    <Dialog size={520} {...dialog}>
      <Stack>
        <Notice tone="warning">Copy it now, and keep it safe. It won't be shown again.</Notice>
        <CopyField label={label} value={secret} description={children} />
        <Button ml="auto" onClick={once(dialog.onClose)}>
          Done
        </Button>
      </Stack>
    </Dialog>
  );
}
