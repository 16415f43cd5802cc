import { type ReactNode, useId } from 'react';
import classes from './choices.module.css';

export interface Choice {
  value: string;
  label: string;
  /** A price, or a word of explanation. */
  note?: string;
  isSoldOut?: boolean;
}

interface Props {
  label: string;
  choices: Choice[];
  value: string | undefined;
  onChange: (value: string) => void;
  /** A grid suits many that are alike, and rows suit those that have a note. */
  layout?: 'chips' | 'grid' | 'rows';
}

export function Choices({ label, choices, value, onChange, layout = 'chips' }: Props): ReactNode {
  const name = useId();
  return (
    <fieldset className={classes.choices} data-layout={layout}>
      <legend>{label}</legend>
      {choices.map((choice) => (
        <label key={choice.value} className={classes.choice}>
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          {choice.isSoldOut ? <s title="Sold out">{choice.label}</s> : <span>{choice.label}</span>}
          {choice.note && <small>{choice.note}</small>}
        </label>
      ))}
    </fieldset>
  );
}
