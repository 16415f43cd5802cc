import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useBlocker } from 'react-router';
import { ConfirmDialog } from '../../ui/dialogs';

/** Asks before leaving a screen whose changes aren't saved. A screen can have only one. */
export function LeaveGuard({ isDirty }: { isDirty: () => boolean }): ReactNode {
  const blocker = useBlocker(
    (way) => way.currentLocation.pathname !== way.nextLocation.pathname && isDirty(),
  );
  useWindowEvent('beforeunload', (event) => {
    if (isDirty()) event.preventDefault();
  });
  return (
    blocker.state === 'blocked' && (
      <ConfirmDialog
        title="Leave without saving?"
        submit="Leave"
        onSubmit={() => Promise.resolve().then(() => blocker.proceed())}
        onDone={undefined}
        onClose={() => blocker.reset()}
      >
        What you have changed here will be lost.
      </ConfirmDialog>
    )
  );
}
