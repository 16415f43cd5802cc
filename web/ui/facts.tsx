import type { ReactNode } from 'react';
import classes from './facts.module.css';

/** Labels with their values, a `Fact` to a line. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className={classes.facts}>{children}</dl>;
}

interface Props {
  label: ReactNode;
  strong?: boolean;
  children: ReactNode;
}

export function Fact({ label, strong = false, children }: Props): ReactNode {
  return (
    <div data-strong={strong || undefined}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
