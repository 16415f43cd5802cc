import type { ReactNode } from 'react';
import type { Schema } from '../../../api/types';
import { Tag, type Tone } from '../../../ui/tag';

type Status = Schema<'Email'>['status'];

export interface Attempt {
  started_at: string;
  duration_ms: number;
}

/** What a mail and a webhook's delivery have in common. */
export interface Message {
  id: string;
  status: Status;
  attempts: Attempt[];
  next_attempt_at: string | null;
  created_at: string;
}

export const STATUSES: Record<Status, string> = { pending: 'Waiting', succeeded: 'Sent', failed: 'Failed' };
const TONES: Record<Status, Tone> = { pending: 'warning', succeeded: 'good', failed: 'bad' };

export function MessageStatus({ message: { status } }: { message: Message }): ReactNode {
  return <Tag tone={TONES[status]}>{STATUSES[status]}</Tag>;
}
