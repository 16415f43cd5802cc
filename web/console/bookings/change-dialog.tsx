import { NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { api, byId, queries } from '../../api/client';
import { isRefusal } from '../../api/problems';
import type { Schema } from '../../api/types';
import { dotted } from '../../format/words';
import { FormDialog } from '../../ui/dialogs';
import { Notice } from '../../ui/notice';
import { amendOrder } from '../order-parts/amend-order';
import { type Bookable, useBookables } from '../order-parts/bookables';
import { NotifyField } from '../order-parts/notify-field';
import { isPeriod, PeriodFields } from '../order-parts/period-fields';
import { PriceChange } from '../order-parts/price-change';
import { whyRefused } from '../order-parts/refusal-words';
import { usePreview } from '../order-parts/use-preview';
import { type Booking, guestOf, itemOf, periodOf, placeOf } from './booking-words';
import { offerOf, type Placing, placingOf, planOf } from './change-plan';
import { Obstacles, useObstacles } from './obstacles';

interface Props {
  booking: Booking;
  /** Where a drag has put it. */
  wanted?: Placing;
  onClose: () => void;
  onSaved?: () => void;
}

/** Moves, extends or shortens a booking, with the new price or the refusal shown before anything is saved. */
export function ChangeDialog(props: Props): ReactNode {
  // The form is about the booking as it was when it opened.
  const [booking] = useState(props.booking);
  const bookables = useBookables().data;
  const enabled = booking.order !== null;
  const { data: order } = queries.useQuery('get', '/api/orders/{id}', byId(booking.order?.id ?? ''), {
    enabled,
  });
  const [found, setFound] = useState<Found>();
  if (!found && bookables && (order || !enabled)) setFound({ bookables, order });
  return found && <ChangeForm {...props} booking={booking} {...found} />;
}

interface Found {
  bookables: Bookable[];
  order: Schema<'Order'> | undefined;
}

function ChangeForm({ booking, wanted, bookables, order, onClose, onSaved }: Props & Found): ReactNode {
  const form = useForm({ initialValues: { ...(wanted ?? placingOf(booking)), notify: true } });
  const { itemId, notify } = form.values;
  const line = order?.items.find(({ id }) => id === booking.order_item_id);
  const plan = planOf(booking, form.values, line, bookables);
  const changes = plan.kind === 'amend' && isPeriod(form.values) ? [plan.change] : null;
  const orderId = order?.id ?? '';
  const preview = usePreview(booking.id, changes, (asked) =>
    amendOrder(orderId, { changes: asked, dry_run: true }),
  );

  const isUnderWay = booking.status !== 'expected' && Date.parse(booking.from) < Date.now();
  const isShort = isRefusal(preview.error, 'not_enough_stock');
  const obstaclesOn = useObstacles(booking, form.values);
  const obstacles = (plan.kind === 'move' || changes ? obstaclesOn.get(itemId) : undefined) ?? [];
  const isBlocked = obstacles.length > 0 && (plan.kind === 'move' || isShort);
  const isRefused = plan.kind === 'impossible' || preview.error !== null || isBlocked;
  const items = bookables.flatMap((offer) => offer.items);
  const given = preview.data?.items.find(({ id }) => id === line?.id)?.meta.claimed_single_items;
  const other =
    preview.isCurrent && given?.length && !given.includes(itemId)
      ? items.find(({ id }) => id === given[0])
      : undefined;

  async function save(): Promise<void> {
    if (plan.kind === 'move') {
      const from = isUnderWay ? new Date().toISOString() : undefined;
      await api.PATCH('/api/claims/{id}', {
        ...byId(booking.id),
        body: { product_id: itemId, from, pinned: true },
      });
    } else if (changes) {
      await preview.save((total) => amendOrder(orderId, { changes, notify, expected_total: total }));
    }
    onSaved?.();
  }

  return (
    <FormDialog
      title={`Change ${guestOf(booking)}'s booking`}
      form={form}
      onSubmit={save}
      submit="Save change"
      submitProps={{ disabled: isRefused || !(plan.kind === 'move' || (preview.data && preview.isCurrent)) }}
      done={`${guestOf(booking)}'s booking is changed`}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        Now: {dotted(placeOf(booking), periodOf(booking))}
      </Text>
      <NativeSelect
        label="Room or unit"
        data={choicesFor(booking, bookables, obstaclesOn)}
        {...form.getInputProps('itemId')}
      />
      {booking.until && (
        <PeriodFields
          clock={booking.booking}
          from={form.getInputProps('from')}
          until={form.getInputProps('until')}
        />
      )}
      {plan.kind === 'impossible' && <Notice tone="bad">{plan.reason}</Notice>}
      {isBlocked ? (
        <Obstacles obstacles={obstacles} />
      ) : (
        preview.error && <Notice tone="bad">{whyRefused(preview.error)}</Notice>
      )}
      {plan.kind === 'move' && !isRefused && (
        <Notice>
          The price stays the same.{' '}
          {isUnderWay
            ? 'The guest moves now, and the earlier nights stay where they were.'
            : 'The booking will be pinned there.'}
        </Notice>
      )}
      {obstacles.length > 0 && preview.isCurrent && given?.includes(itemId) && (
        <Notice tone="warning">
          {obstacles.join(' ')} Saving moves that booking to another room of its kind.
        </Notice>
      )}
      {other && (
        <Notice tone="warning">
          {itemOf(booking).name} isn't free for all of that, so the guest gets {other.name}.
        </Notice>
      )}
      {changes && line && line.quantity > 1 && (
        <Notice>This changes all {line.quantity} that were booked together.</Notice>
      )}
      {order && preview.data && (
        <PriceChange before={order} after={preview.data} isCurrent={preview.isCurrent} />
      )}
      {order && preview.data && (
        <NotifyField email={order.email} {...form.getInputProps('notify', { type: 'checkbox' })} />
      )}
    </FormDialog>
  );
}

function choicesFor(
  booking: Booking,
  bookables: Bookable[],
  obstaclesOn: ReadonlyMap<string, string[]>,
): { group: string; items: { value: string; label: string }[] }[] {
  const own = offerOf(itemOf(booking).id, booking, bookables)
    ? []
    : [{ ...booking.product, items: [itemOf(booking)] }];
  return [...own, ...bookables.filter((offer) => offer.booking.unit === booking.booking.unit)].map(
    (offer) => ({
      group: offer.name,
      items: offer.items
        .filter(({ id }) => (offerOf(id, booking, bookables) ?? offer) === offer)
        .map(({ id, name }) => ({
          value: id,
          label: obstaclesOn.get(id)?.length ? `${name} (taken)` : name,
        })),
    }),
  );
}
