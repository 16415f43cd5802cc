import { Checkbox, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId } from '../../../api/client';
import { FormDialog } from '../../../ui/dialogs';
import { roomWordOf } from '../parts/kinds';
import { nameOf, type Product, useProduct } from '../parts/product';
import { unrelate, useRelations } from '../parts/relations';
import { addRooms, namesOf, RoomFields } from './room-fields';

export function AddRoomsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const pool = useProduct();
  const word = roomWordOf(pool);
  const taken = useRelations(pool, 'single').data?.map(({ product }) => nameOf(product)) ?? [];
  const usualPrefix = /^(.*) \S*\d\S*$/.exec(taken.at(-1) ?? '')?.[1];
  const form = useForm({
    initialValues: { numbers: '', prefix: usualPrefix ?? (word === 'room' ? 'Room' : nameOf(pool)) },
  });
  return (
    <FormDialog
      title={`Add ${word}s`}
      size="lg"
      form={form}
      submit="Add"
      onSubmit={() => addRooms(pool, namesOf(form.getValues(), taken))}
      onClose={onClose}
    >
      <RoomFields word={word} values={form.values} field={form.getInputProps} />
    </FormDialog>
  );
}

export function RemoveRoomDialog({ room, onClose }: { room: Product; onClose: () => void }): ReactNode {
  const pool = useProduct();
  const [deletes, setDeletes] = useState(false);
  return (
    <FormDialog
      title={`Remove ${nameOf(room)}?`}
      submit="Remove"
      submitProps={{ color: 'red' }}
      onSubmit={() =>
        deletes ? api.DELETE('/api/products/{id}', byId(room.id)) : unrelate(pool, 'single', room)
      }
      onClose={onClose}
    >
      <Text size="sm">Guests who book {nameOf(pool)} will no longer get it.</Text>
      <Checkbox
        label="Also delete it for good"
        description="Past orders keep its name."
        checked={deletes}
        onChange={({ target }) => setDeletes(target.checked)}
      />
    </FormDialog>
  );
}
