import type { ReactNode } from 'react';
import { Dialog } from '../../ui/dialogs';

export function QuickSearch({ onClose }: { onClose: () => void }): ReactNode {
  return <Dialog title="Search" onClose={onClose} />;
}
