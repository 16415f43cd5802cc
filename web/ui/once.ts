import type { MouseEvent } from 'react';

/** Drops the second click of a double click, which may land on whatever has taken the first one's place. */
export function once(act?: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (event.detail > 1) event.preventDefault();
    else act?.();
  };
}
