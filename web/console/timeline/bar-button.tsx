import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatPeriod } from '../../format/time';
import { balanceOf } from '../bookings/booking-tags';
import { guestOf } from '../bookings/booking-words';
import { LOOKS, lookOf } from './bar-looks';
import { barStyle } from './bar-style';
import classes from './bars.module.css';
import { gripsOf } from './gestures';
import { type Bar, type ItemLine, LANE_HEIGHT } from './layout';
import type { Scale } from './scale';

interface Props {
  bar: Bar;
  line: ItemLine;
  scale: Scale;
  onOpen: (bar: Bar, line: ItemLine) => void;
}

export function BarButton({ bar, line, scale, onOpen }: Props): ReactNode {
  const look = lookOf(bar);
  const { label, tone, icon: Icon } = LOOKS[look];
  const { title, detail, from, until } = wordsOf(bar, label);
  const booking = bar.kind === 'booking' ? bar.booking : undefined;
  const isPinned = booking?.pinned === true && booking.status === 'expected';
  const period = formatPeriod(from, until, line.product.booking);
  const description = [...new Set([title, line.item.name, period, label, detail, isPinned && 'Pinned'])]
    .filter(Boolean)
    .join(', ');
  const isOwing = (booking?.order?.balance ?? 0) !== 0;
  // In one column, an amount needs the icon's room.
  const isNarrow = Math.min(bar.end, scale.length) - Math.max(bar.start, 0) <= 1;
  const isInSight = { whole: false, start: bar.start >= 0, end: bar.end <= scale.length };

  return (
    <button
      type="button"
      className={classes.bar}
      style={barStyle(bar, bar.lane * LANE_HEIGHT, scale)}
      data-bar={bar.id}
      data-look={look}
      data-tone={tone}
      aria-label={description}
      title={description}
      onClick={() => onOpen(bar, line)}
    >
      <b>{title}</b>
      <br />
      <small data-owing={isOwing || undefined}>
        {isPinned && <Pin size={11} />}
        {!(isOwing && isNarrow) && <Icon size={11} />}
        {detail}
      </small>
      {booking &&
        gripsOf(booking).map(
          (grip) => isInSight[grip] && <span key={grip} className={classes.grip} data-grip={grip} />,
        )}
    </button>
  );
}

function wordsOf(
  bar: Bar,
  label: string,
): { title: string; detail: string; from: string; until: string | null } {
  if (bar.kind === 'hold') return { ...bar.hold, title: label, detail: 'In a cart' };
  if (bar.kind === 'blackout') return { ...bar.blackout, title: bar.blackout.note ?? label, detail: label };
  const { booking } = bar;
  const title = booking.quantity > 1 ? `${guestOf(booking)} (${booking.quantity})` : guestOf(booking);
  return { ...booking, title, detail: balanceOf(booking) || label };
}
