import type { ReactNode } from 'react';
import classes from './tag.module.css';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad' | 'outside';

/** A status, in a word or two. */
export function Tag({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={classes.tag} data-tone={tone}>
      {children}
    </span>
  );
}
