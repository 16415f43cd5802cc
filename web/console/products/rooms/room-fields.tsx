import { Grid, TextInput } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { api, byId } from '../../../api/client';
import { formatNumber, labelOf } from '../../../format/words';
import { FieldError } from '../../../ui/form-faults';
import { inPlainWords } from '../parts/plain-words';
import type { Product } from '../parts/product';
import { readRoomNames } from './room-names';

export interface RoomValues {
  numbers: string;
  prefix: string;
}

/** It throws what is wrong with them, for the form to show. */
export function namesOf({ numbers, prefix }: RoomValues, taken: readonly string[]): string[] {
  const { names, fault } = readRoomNames(numbers, prefix, taken);
  if (!names?.length) throw new FieldError('numbers', fault ?? 'is required');
  return names;
}

export function addRooms({ id }: Product, names: string[]): Promise<unknown> {
  return inPlainWords(
    api.POST('/api/products/{id}/items', { ...byId(id), body: { names } }),
    () => 'numbers',
  );
}

interface Props {
  word: 'room' | 'unit';
  values: RoomValues;
  field: (name: keyof RoomValues) => GetInputPropsReturnType;
}

export function RoomFields({ word, values, field }: Props): ReactNode {
  const { names = [] } = readRoomNames(values.numbers, values.prefix);
  const shown = names.length > 4 ? [...names.slice(0, 2), '…', ...names.slice(-1)] : names;
  return (
    <Grid>
      <Grid.Col span={{ base: 12, xs: 8 }}>
        <TextInput
          label={`${labelOf(word)} numbers`}
          placeholder="101-120"
          required
          data-autofocus
          autoComplete="off"
          description={
            names.length > 0
              ? `Adds ${formatNumber(names.length)}: ${shown.join(', ')}`
              : 'A range, or a list such as 101-105, A1-A4, Attic'
          }
          {...field('numbers')}
        />
      </Grid.Col>
      <Grid.Col span={{ base: 12, xs: 4 }}>
        <TextInput label="Word before a number" {...field('prefix')} />
      </Grid.Col>
    </Grid>
  );
}
