import type { ReactNode } from 'react';
import type { Schema } from '../../api/types';
import { Tag } from '../../ui/tag';

export type Customer = Schema<'Customer'>;

export function nameOf({ name, email, phone }: Customer): string {
  return name ?? email ?? phone ?? 'No name';
}

export function standingOf({ user_id: account, disabled }: Customer): ReactNode {
  if (!account) return <Tag>Guest</Tag>;
  return disabled ? <Tag tone="bad">Disabled</Tag> : <Tag tone="info">Account</Tag>;
}
