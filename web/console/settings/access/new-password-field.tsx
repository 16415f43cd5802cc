import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export function NewPasswordField(props: PasswordInputProps): ReactNode {
  return (
    <PasswordInput required autoComplete="new-password" description="At least 8 characters." {...props} />
  );
}
