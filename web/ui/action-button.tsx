import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { once } from './once';
import { tellDone } from './toasts';
import { useAction } from './use-action';

interface Props extends ButtonProps {
  action: () => Promise<unknown>;
  /** What to say afterwards. */
  done?: ReactNode;
  'aria-label'?: string;
}

/** Does a thing at a click. For what can't be undone, ask first with `ConfirmDialog`. */
export function ActionButton({ action, done, ...button }: Props): ReactNode {
  const { run, isRunning } = useAction();
  async function act(): Promise<void> {
    if ((await run(action)) && done) tellDone(done);
  }
  return <Button {...button} loading={isRunning} onClick={once(() => void act())} />;
}
