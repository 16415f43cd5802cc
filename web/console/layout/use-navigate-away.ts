import { useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';

/**
 * Leaves a screen whose subject is gone, and resolves once it is no longer drawn, so that it isn't read again.
 * `flushSync` doesn't do that where the next screen's script has yet to be loaded.
 */
export function useNavigateAway(): (to: string) => Promise<void> {
  const navigate = useNavigate();
  const onGone = useRef<() => void>(undefined);
  useEffect(() => () => onGone.current?.(), []);

  return async (to) => {
    const gone = new Promise<void>((resolve) => (onGone.current = resolve));
    await navigate(to, { replace: true });
    await gone;
  };
}
