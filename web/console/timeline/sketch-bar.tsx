import type { ReactNode } from 'react';
import { daysBetween, formatDates, formatTime } from '../../format/time';
import { count, dotted } from '../../format/words';
import { barStyle } from './bar-style';
import classes from './bars.module.css';
import type { Sketch } from './gestures';
import { LANE_HEIGHT } from './layout';
import type { Scale } from './scale';

/** Shows where a drag would end. */
export function SketchBar({ sketch, scale }: { sketch: Sketch; scale: Scale }): ReactNode {
  const { line, from, until, isBlocked } = sketch;
  const time = (local: string): string => formatTime(`${local}Z`, 'time', 'UTC');
  const period =
    until &&
    (scale.unit === 'day'
      ? dotted(formatDates(from, until, 'dayOfMonth'), count(daysBetween(from, until), 'night'))
      : `${time(from)} – ${time(until)}`);
  const lane = line.bars.find(({ id }) => id === sketch.booking?.id)?.lane ?? 0;
  return (
    <div
      className={classes.sketch}
      data-first={line.top === 0 || undefined}
      data-blocked={isBlocked || undefined}
      style={barStyle(sketch, line.top + lane * LANE_HEIGHT, scale)}
      aria-hidden
    >
      <span>{dotted(line.item.name, period, isBlocked && 'Taken')}</span>
    </div>
  );
}
