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
  /** A row each, where they need more words than a chip holds. */
  wide?: boolean;
}

export function Choices({ label, choices, value, onChange, wide = false }: Props): ReactNode {
  const name = useId();
  return (
    <fieldset className={classes.choices} data-wide={wide || undefined}>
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
