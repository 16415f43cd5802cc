import type { ReactNode } from 'react';
import { formatTime, weekdayName } from '../../format/time';
import { count } from '../../format/words';
import { WEEKDAYS } from '../calendar/free-slots';
import { usePaymentMethods } from '../payment/methods';
import { Part } from '../site/page';
import { type Booking, bookingOf, type Product, unitOf } from '../site/products';
import { propertyText, usePropertyNames } from '../site/properties';
import { cancellationTerms, percent } from '../site/terms';
import classes from './product.module.css';

type Rule = [title: string, lines: string[]];

const clockTime = (time: string): string => formatTime(`2001-01-01T${time}Z`, 'time', 'UTC');

/** Days in a row that have the same hours share a line. */
function openingHours(hours: NonNullable<Booking['opening_hours']>): string[] {
  const byDay = new Map(Object.entries(hours));
  const times = WEEKDAYS.map(
    (day) =>
      byDay
        .get(day)
        ?.map((span) => span.map(clockTime).join(' – '))
        .join(', ') || 'closed',
  );
  return times.flatMap((text, first) => {
    if (text === times[first - 1]) return [];
    const last = [...times, ''].findIndex((other, index) => index > first && other !== text) - 1;
    return `${weekdayName(first + 1)}${last > first ? ` – ${weekdayName(last + 1)}` : ''}: ${text}`;
  });
}

function rulesOf(booking: Booking, isPaidOnline: boolean): Rule[] {
  const {
    check_in: checkIn,
    check_out: checkOut,
    min_units: least,
    max_units: most,
    deposit_percent: deposit,
  } = booking;
  const units = (amount: number): string => count(amount, unitOf(booking));
  const rules: Rule[] = [
    [
      'Check-in and check-out',
      checkIn && checkOut
        ? [`Check in from ${clockTime(checkIn)}.`, `Check out by ${clockTime(checkOut)}.`]
        : [],
    ],
    ['Opening hours', booking.opening_hours ? openingHours(booking.opening_hours) : []],
    ['Guests', booking.max_guests ? [`Up to ${count(booking.max_guests, 'guest')}.`] : []],
    [
      'Length',
      [least > 1 && `At least ${units(least)}.`, most !== null && `At most ${units(most)}.`].filter(
        (line) => line !== false,
      ),
    ],
    [
      'Deposit',
      isPaidOnline && deposit !== null && deposit < 100
        ? [`Online, you pay ${percent(deposit)} when you book, and the rest later.`]
        : [],
    ],
    ['Cancelling', cancellationTerms(booking.cancellation)],
  ];
  return rules.filter(([, lines]) => lines.length > 0);
}

/** A booking's rules, and any product's properties. */
export function GoodToKnow({ product }: { product: Product }): ReactNode {
  const propertyName = usePropertyNames();
  const isPaidOnline = Boolean(usePaymentMethods().data?.online.length);
  const booking = bookingOf(product);
  const rules = [
    ...Object.entries(product.properties).map(([slug, value]): Rule => [
      propertyName(slug),
      [propertyText(value)],
    ]),
    ...(booking ? rulesOf(booking, isPaidOnline) : []),
  ];
  if (rules.length === 0) return null;

  return (
    <Part title="Good to know">
      <dl className={classes.rules}>
        {rules.map(([title, lines], index) => (
          <div key={index}>
            <dt>{title}</dt>
            {lines.map((line) => (
              <dd key={line}>{line}</dd>
            ))}
          </div>
        ))}
      </dl>
    </Part>
  );
}
