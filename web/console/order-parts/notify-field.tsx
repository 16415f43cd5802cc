import { Checkbox, type CheckboxProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { shop } from '../../api/shop';

/** It shows only where a mail could go out. */
export function NotifyField({ email, ...field }: { email: string } & CheckboxProps): ReactNode {
  return shop().sends_mail && email !== '' && <Checkbox label={`Send an email to ${email}`} {...field} />;
}
