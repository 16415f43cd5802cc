import { ActionIcon } from '@mantine/core';
import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import classes from './counter.module.css';
import { countIn, MOST } from './wishes';

interface Props {
  label: string;
  value: number;
  min?: number;
  max?: number | null;
  onChange: (value: number) => void;
}

/** A small whole number. One that is typed counts when the field is left. */
export function Counter({ label, value, min = 1, max, onChange }: Props): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const most = max ?? MOST;

  function choose(wanted: number): void {
    const next = Math.min(Math.max(wanted, min), most);
    setTyped(null);
    if (next !== value) onChange(next);
  }
  function takeTyped(): void {
    if (typed !== null) choose(countIn(typed));
  }

  const button = { variant: 'default', radius: 'xl', size: 34 };
  return (
    <div className={classes.counter}>
      <label htmlFor={id}>{label}</label>
      <ActionIcon
        {...button}
        aria-label={`${label}: one less`}
        disabled={value <= min}
        onClick={() => choose(value - 1)}
      >
        <Minus size={15} />
      </ActionIcon>
      <input
        id={id}
        inputMode="numeric"
        autoComplete="off"
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={takeTyped}
        onKeyDown={({ key }) => key === 'Enter' && takeTyped()}
      />
      <ActionIcon
        {...button}
        aria-label={`${label}: one more`}
        disabled={value >= most}
        onClick={() => choose(value + 1)}
      >
        <Plus size={15} />
      </ActionIcon>
    </div>
  );
}
