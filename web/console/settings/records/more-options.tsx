import { Stack } from '@mantine/core';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import classes from './more-options.module.css';

interface Props {
  label?: string;
  /** Whether it starts unfolded, as it should when one of its fields is set. */
  isUsed?: boolean;
  children: ReactNode;
}

/** Folds rare fields away, and unfolds when one of them has an error. */
export function MoreOptions({ label = 'More options', isUsed = false, children }: Props): ReactNode {
  const [startsOpen] = useState(isUsed);
  const element = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const faulty = element.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (!faulty || !element.current || element.current.open) return;
    element.current.open = true;
    faulty.focus();
  });

  return (
    <details ref={element} open={startsOpen} className={classes.more}>
      <summary>
        <ChevronRight size={15} />
        {label}
      </summary>
      <Stack mt="sm">{children}</Stack>
    </details>
  );
}
