import type { ReactNode } from 'react';
import { DeadEnd } from '../site/dead-end';

export function NotFound(): ReactNode {
  return <DeadEnd title="There is no such page">The link may be old, or cut short.</DeadEnd>;
}
