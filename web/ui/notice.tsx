import { CircleAlert, CircleCheck, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import classes from './notice.module.css';
import type { Tone } from './tag';

/** A sentence that must not be missed. A bad one is read out at once. */
export function Notice({ tone = 'info', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  const Icon = tone === 'good' ? CircleCheck : tone === 'bad' || tone === 'warning' ? CircleAlert : Info;
  return (
    <div className={classes.notice} data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
      <Icon size={16} />
      <div>{children}</div>
    </div>
  );
}
