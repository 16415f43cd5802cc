import { Group, NativeSelect, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { isDate } from '../../format/time';
import { presets, usePeriod } from './periods';

export function PeriodPicker({ looksAhead }: { looksAhead: boolean }): ReactNode {
  const [period, setPeriod] = usePeriod();
  const choices = new Map(presets(looksAhead));
  const [current] = [...choices].find(([, it]) => it.from === period.from && it.until === period.until) ?? [];
  return (
    <>
      <NativeSelect
        aria-label="Period"
        data={[...(current ? [] : ['Custom dates']), ...choices.keys()]}
        value={current ?? 'Custom dates'}
        onChange={({ target }) => setPeriod(choices.get(target.value) ?? period)}
      />
      <Group gap={6} wrap="nowrap">
        <DateField
          label="First day"
          value={period.from}
          onChange={(from) => setPeriod({ ...period, from })}
        />
        –
        <DateField
          label="Last day"
          value={period.until}
          onChange={(until) => setPeriod({ ...period, until })}
        />
      </Group>
    </>
  );
}

interface Props {
  label: string;
  value: string;
  onChange: (date: string) => void;
}

/** Half a date stays in the field, and out of the address. */
function DateField({ label, value, onChange }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <TextInput
      type="date"
      aria-label={label}
      value={typed ?? value}
      max="2999-12-31"
      onChange={({ target }) => {
        setTyped(target.value);
        if (isDate(target.value)) onChange(target.value);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
