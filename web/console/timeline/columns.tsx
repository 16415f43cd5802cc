import { memo, type ReactNode } from 'react';
import { formatDate, formatTime, weekdayOf } from '../../format/time';
import type { Scale } from './scale';
import classes from './timeline.module.css';

interface Props {
  scale: Scale;
  /** The place of the present. */
  now: number;
}

function columnsOf({ scale, now }: Props): { local: string; marks: object }[] {
  return Array.from({ length: scale.length }, (_, place) => {
    const local = scale.localAt(place);
    const isWeekend = scale.unit === 'day' && weekdayOf(local) > 5;
    return {
      local,
      marks: { 'data-weekend': isWeekend || undefined, 'data-now': Math.floor(now) === place || undefined },
    };
  });
}

export const ColumnHeads = memo(function ColumnHeads(props: Props): ReactNode {
  const { unit, date } = props.scale;
  return (
    <div className={classes.head}>
      <div className={classes.name}>{formatDate(date, unit === 'day' ? 'month' : 'day')}</div>
      {columnsOf(props).map(({ local, marks }) => (
        <time key={local} dateTime={local} className={classes.cell} {...marks}>
          {unit === 'day' ? (
            <>
              <small>{formatDate(local, 'weekday')}</small>
              <b>{formatDate(local, local.endsWith('-01') ? 'dayOfMonth' : 'dayNumber')}</b>
            </>
          ) : (
            <b>{formatTime(`${local}Z`, 'hour', 'UTC')}</b>
          )}
        </time>
      ))}
    </div>
  );
});

/** The lines and the shading behind all the rows. */
export const ColumnLines = memo(function ColumnLines(props: Props): ReactNode {
  const { scale, now } = props;
  return (
    <div className={classes.columns}>
      {columnsOf(props).map(({ local, marks }) => (
        <div key={local} className={classes.cell} {...marks} />
      ))}
      {scale.unit === 'hour' && now >= 0 && now < scale.length && (
        <div className={classes.now} style={{ left: `${(now / scale.length) * 100}%` }} />
      )}
    </div>
  );
});
