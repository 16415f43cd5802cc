import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { labelOf } from '../../../format/words';
import { choicesOf } from '../../../ui/choices';
import { useUrlState } from '../../../ui/use-url-state';

/** A filter that is kept in the address, under its name. */
export function ChoiceFilter({ name, labels }: { name: string; labels: Record<string, string> }): ReactNode {
  const [values, change] = useUrlState(name);
  return (
    <NativeSelect
      aria-label={labelOf(name)}
      data={choicesOf({ '': `Any ${name}`, ...labels })}
      value={values[name]}
      onChange={({ target }) => change({ [name]: target.value })}
    />
  );
}
