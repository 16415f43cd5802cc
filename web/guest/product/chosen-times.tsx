import type { ReactNode, RefObject } from 'react';
import classes from './product.module.css';

interface Props {
  /** By their labels. One that isn't chosen yet is empty. */
  times: Record<string, string>;
  picker: RefObject<HTMLElement | null>;
}

/** The two ends of what is chosen. A click leads to where they are chosen. */
export function ChosenTimes({ times, picker }: Props): ReactNode {
  function showPicker(): void {
    picker.current?.scrollIntoView({ block: 'center' });
    picker.current?.querySelector<HTMLElement>('td > [tabindex="0"]')?.focus({ preventScroll: true });
  }
  return (
    <div className={classes.pair}>
      {Object.entries(times).map(([label, time]) => (
        <button key={label} type="button" onClick={showPicker}>
          <small>{label}</small> {time || 'Choose'}
        </button>
      ))}
    </div>
  );
}
