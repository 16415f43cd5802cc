import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { BackButton, Dialog } from '../../ui/dialogs';
import { ChangeDialog } from '../bookings/change-dialog';
import { type LineValues, newLine } from '../order-form/line-values';
import { NewOrderForm } from '../order-form/new-order-form';
import { CloseForm } from './close-form';
import type { Sketch } from './gestures';

interface Props {
  onClose: () => void;
}

/** Asks what to make of a drag: a change to its booking, or for free cells a booking or a closure. */
export function SketchDialog({ sketch, onClose }: Props & { sketch: Sketch }): ReactNode {
  const { booking, line, itemId, from, until } = sketch;
  const placing = { itemId, from, until };
  if (booking) return <ChangeDialog booking={booking} wanted={placing} onClose={onClose} />;

  const { id, name, booking: clock, is_pool: isPool } = line.product;
  const item = { product: { id, name, clock }, from, until, single_item_id: isPool ? itemId : '' };
  return (
    <Dialog title={line.item.name} size="lg" onClose={onClose}>
      <Tabs defaultValue="book">
        <Tabs.List mb="md">
          <Tabs.Tab value="book">Book</Tabs.Tab>
          <Tabs.Tab value="close">Close dates</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="book">
          <BookForm item={item} onClose={onClose} />
        </Tabs.Panel>
        <Tabs.Panel value="close">
          <CloseForm initial={placing} onClose={onClose} />
        </Tabs.Panel>
      </Tabs>
    </Dialog>
  );
}

export function BookDialog({ onClose }: Props): ReactNode {
  return (
    <Dialog title="New booking" size="lg" onClose={onClose}>
      <BookForm onClose={onClose} />
    </Dialog>
  );
}

function BookForm({ item, onClose }: Props & { item?: Partial<LineValues> }): ReactNode {
  return (
    <NewOrderForm
      initial={item && { items: [newLine(item)] }}
      submit="Book"
      actions={<BackButton onClick={onClose} />}
      onCreated={onClose}
    />
  );
}
