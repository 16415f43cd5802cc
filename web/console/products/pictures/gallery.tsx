import { Group, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, byId } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { DialogButton, FormDialog } from '../../../ui/dialogs';
import { Tag } from '../../../ui/tag';
import { useAction } from '../../../ui/use-action';
import { moved, MoveButtons } from '../parts/move-buttons';
import { useCanEdit, useProduct } from '../parts/product';
import { ICON_BUTTON, RemoveButton } from '../parts/record-list';
import classes from './gallery.module.css';

type Image = Schema<'Image'>;

export function Gallery({ images }: { images: Image[] }): ReactNode {
  const path = { type: 'product', id: useProduct().id };
  const canEdit = useCanEdit();
  const { run } = useAction();
  const [dragged, setDragged] = useState<Image>();
  const [target, setTarget] = useState<number>();

  function putInOrder(ordered: Image[]): void {
    const body = { file_ids: ordered.map(({ file_id: id }) => id) };
    void run(() => api.PUT('/api/models/{type}/{id}/attachments/order', { params: { path }, body }));
  }
  const detach = ({ file_id }: Image): Promise<unknown> =>
    api.DELETE('/api/models/{type}/{id}/attachments', { params: { path, query: { file_id } } });

  return (
    <ol className={classes.gallery} aria-label="Pictures in order">
      {images.map((image, place) => {
        const name = `picture ${place + 1}`;
        return (
          <li
            key={image.file_id}
            draggable={canEdit}
            data-dragged={image === dragged || undefined}
            data-target={place === target || undefined}
            onDragStart={() => setDragged(image)}
            onDragOver={(event) => {
              if (!dragged) return;
              event.preventDefault();
              setTarget(place);
            }}
            onDrop={() => dragged && dragged !== image && putInOrder(moved(images, dragged, place))}
            onDragEnd={() => {
              setDragged(undefined);
              setTarget(undefined);
            }}
          >
            <img src={image.variants.medium} alt={image.alt_text ?? name} draggable={false} />
            {place === 0 && <Tag tone="info">Cover</Tag>}
            <Text size="xs" c="dimmed" truncate px="xs" py={6}>
              {image.alt_text ?? 'No description'}
            </Text>
            {canEdit && (
              <Group gap={0} px={4} pb={4} justify="space-between">
                <MoveButtons items={images} item={image} name={name} onOrder={putInOrder} sideways />
                <DialogButton {...ICON_BUTTON} label={<Pencil size={16} />} aria-label={`Describe ${name}`}>
                  {(close) => <DescribeDialog image={image} onClose={close} />}
                </DialogButton>
                <RemoveButton name={name} remove={() => detach(image)}>
                  Guests will no longer see it here. It stays in Files.
                </RemoveButton>
              </Group>
            )}
          </li>
        );
      })}
    </ol>
  );
}

function DescribeDialog({ image, onClose }: { image: Image; onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { alt_text: image.alt_text ?? '' } });
  const save = (): Promise<unknown> =>
    api.PATCH('/api/files/{id}', {
      ...byId(image.file_id),
      body: { alt_text: form.values.alt_text.trim() || null },
    });
  return (
    <FormDialog title="Describe the picture" form={form} submit="Save" onSubmit={save} onClose={onClose}>
      <Textarea
        label="What it shows"
        description="Read out to guests who can't see it"
        data-autofocus
        {...form.getInputProps('alt_text')}
      />
    </FormDialog>
  );
}
