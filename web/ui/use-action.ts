import { useReducer, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { refresh } from '../api/cache';
import { tellFailed } from './toasts';

export interface Action {
  /** Tells whether the work succeeded. While one runs, another does nothing. */
  run: (work: () => Promise<unknown>) => Promise<boolean>;
  isRunning: boolean;
}

/**
 * Runs what changes the shop, and then reads the screen's data again: after a refusal too, whose cause is often
 * someone else's change. Work that deletes what the screen shows should navigate away before it ends.
 */
export function useAction(onError: (error: unknown) => void = tellFailed): Action {
  const [isRunning, setRunning] = useState(false);
  // State changes only with the next drawing, and a second click can come before that.
  const isBusy = useRef(false);
  const [, redraw] = useReducer((times: number) => times + 1, 0);

  async function run(work: () => Promise<unknown>): Promise<boolean> {
    if (isBusy.current) return false;
    isBusy.current = true;
    setRunning(true);
    try {
      await work();
      // A screen that the work has left must be gone first, or it would ask for what has been deleted.
      flushSync(redraw);
      await refresh();
      return true;
    } catch (error) {
      onError(error);
      void refresh();
      return false;
    } finally {
      isBusy.current = false;
      setRunning(false);
    }
  }
  return { run, isRunning };
}
