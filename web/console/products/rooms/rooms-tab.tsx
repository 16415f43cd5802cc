import { Checkbox, NativeSelect, Stack } from '@mantine/core';
import { BedDouble, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { money } from '../../../format/money';
import { DialogButton } from '../../../ui/dialogs';
import { Empty } from '../../../ui/empty';
import { Section } from '../../../ui/section';
import type { Column } from '../../layout/data-table';
import { stockText } from '../parts/figures';
import { roomWordOf } from '../parts/kinds';
import { nameOf, type Product, useCanEdit, useProduct } from '../parts/product';
import { ProductForm } from '../parts/product-form';
import { ICON_BUTTON } from '../parts/record-list';
import { RelateDialog, RelationTable } from '../parts/relation-table';
import type { Relation } from '../parts/relations';
import { StateTag } from '../parts/states';
import { AddRoomsDialog, RemoveRoomDialog } from './room-dialogs';

const COLUMNS: Column<Relation>[] = [
  { header: 'State', visibleFrom: 'md', cell: ({ product }) => <StateTag state={product.state} isInPool /> },
  { header: 'Stock', visibleFrom: 'sm', cell: ({ product }) => stockText(product) },
  {
    header: 'Price',
    align: 'right',
    visibleFrom: 'xs',
    cell: ({ product: { current_price: price } }) => (price === null ? "The pool's" : money(price)),
  },
];

const STRATEGIES = [
  { value: 'lowest', label: 'The cheapest free one, at its price' },
  { value: 'highest', label: 'The dearest free one, at its price' },
  { value: 'average', label: 'The cheapest free one, at the average price' },
  { value: 'fixed', label: "The first free one, at the pool's price" },
];

const fitsPool = ({ type, is_bundle: isBundle }: Product): boolean =>
  !isBundle && (type === 'booking' || type === 'simple');

export function RoomsTab(): ReactNode {
  const word = roomWordOf(useProduct());
  const actions = useCanEdit() && (
    <>
      <DialogButton label="Add existing" variant="default">
        {(close) => (
          <RelateDialog title="Add products that you have" type="single" accepts={fitsPool} onClose={close} />
        )}
      </DialogButton>
      <DialogButton label={`Add ${word}s`} leftSection={<Plus size={16} />}>
        {(close) => <AddRoomsDialog onClose={close} />}
      </DialogButton>
    </>
  );
  const empty = (
    <Empty icon={BedDouble} title={`No ${word}s yet`}>
      Guests can book this pool once it has some. A range such as 101-120 adds them all at once.
    </Empty>
  );
  const removeButton = (room: Product): ReactNode => (
    <DialogButton {...ICON_BUTTON} label={<Trash2 size={16} />} aria-label={`Remove ${nameOf(room)}`}>
      {(close) => <RemoveRoomDialog room={room} onClose={close} />}
    </DialogButton>
  );

  return (
    <>
      <Section
        flush
        title={`The ${word}s`}
        description="At the same price, guests get the first that is free."
        actions={actions}
      >
        <RelationTable type="single" columns={COLUMNS} empty={empty} removeButton={removeButton} />
      </Section>
      <ProductForm
        valuesOf={({ pricing_strategy, reassign }) => ({ pricing_strategy, reassign })}
        bodyOf={(values) => values}
      >
        {(form) => (
          <Section title="Who gets which">
            <Stack>
              <NativeSelect
                label="Where prices differ, a guest gets"
                maw={420}
                data={STRATEGIES}
                {...form.getInputProps('pricing_strategy')}
              />
              <Checkbox
                label={`Move guests between ${word}s to fit more bookings in`}
                description="Only before they arrive, at the same price, and never a booking that you have pinned."
                {...form.getInputProps('reassign', { type: 'checkbox' })}
              />
            </Stack>
          </Section>
        )}
      </ProductForm>
    </>
  );
}
