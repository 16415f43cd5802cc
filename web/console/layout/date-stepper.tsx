import { ActionIcon, Button, Group, TextInput } from '@mantine/core';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { addDays, isDate } from '../../format/time';

interface Props {
  date: string;
  /** How many days the arrows go. */
  step: 1 | 7;
  /** Null is back to today. */
  onChange: (date: string | null) => void;
}

export function DateStepper({ date, step, onChange }: Props): ReactNode {
  const span = step === 1 ? 'day' : 'week';
  // The field keeps its own text, which is no date while a year is half typed.
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (field.current && field.current.value !== date) field.current.value = date;
  }, [date]);

  return (
    <Group gap={6} wrap="nowrap">
      <Button variant="default" px="sm" onClick={() => onChange(null)}>
        Today
      </Button>
      <ActionIcon.Group>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={`Previous ${span}`}
          onClick={() => onChange(addDays(date, -step))}
        >
          <ChevronLeft size={16} />
        </ActionIcon>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={`Next ${span}`}
          onClick={() => onChange(addDays(date, step))}
        >
          <ChevronRight size={16} />
        </ActionIcon>
      </ActionIcon.Group>
      <TextInput
        ref={field}
        type="date"
        aria-label="Date"
        onChange={({ target }) => isDate(target.value) && onChange(target.value)}
      />
    </Group>
  );
}
