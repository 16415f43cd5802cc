import { useMatches } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AnswerOf } from '../../../api/types';
import { money, moneyToText } from '../../../format/money';
import { formatDate, weekdayName, weekdayOf } from '../../../format/time';
import { once } from '../../../ui/once';
import { NOTHING, rangeText } from '../parts/figures';
import { WEEKDAYS } from '../parts/season';
import classes from './month-grid.module.css';

type Day = AnswerOf<'/api/products/{id}/daily-prices'>['data'][number];

interface Props {
  days: Day[];
  today: string;
  currency: string;
  /** The price of a date with no rate. Dearer and cheaper dates get a colour. */
  regular: number | undefined;
  onPick?: (date: string) => void;
}

export function MonthGrid({ days, today, currency, regular, onPick }: Props): ReactNode {
  // A phone's cell has no room for the currency's sign.
  const write = useMatches({ base: true, sm: false }) ? moneyToText : money;
  const Cell = onPick ? 'button' : 'div';

  function toneOf({ price_range: range }: Day): string | undefined {
    if (!range || regular === undefined || range.min === regular) return undefined;
    return range.min > regular ? 'warning' : 'info';
  }
  return (
    <div className={classes.month}>
      {WEEKDAYS.map((weekday) => (
        <div key={weekday} className={classes.weekday} aria-hidden>
          {weekdayName(weekday)}
        </div>
      ))}
      {days.map((day) => {
        const { date, price_range: range } = day;
        const price = range && rangeText(range, (amount) => write(amount, currency));
        return (
          <Cell
            key={date}
            role={onPick ? undefined : 'group'}
            className={classes.day}
            style={{ gridColumn: weekdayOf(date) }}
            aria-label={`${formatDate(date, 'longDay')}: ${price ?? 'no price'}`}
            aria-current={date === today ? 'date' : undefined}
            data-tone={toneOf(day)}
            onClick={onPick && once(() => onPick(date))}
          >
            <time dateTime={date}>{formatDate(date, 'dayNumber')}</time>
            <span>{price ?? NOTHING}</span>
          </Cell>
        );
      })}
    </div>
  );
}
