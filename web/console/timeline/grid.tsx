import { Box } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, type ReactNode, useCallback, useLayoutEffect, useRef } from 'react';
import { formatNumber } from '../../format/words';
import { BarButton } from './bar-button';
import { ColumnHeads, ColumnLines } from './columns';
import { DragSurface } from './drag-surface';
import type { Sketch } from './gestures';
import type { Bar, ItemLine, Line } from './layout';
import type { Scale } from './scale';
import classes from './timeline.module.css';

interface Props {
  lines: Line[];
  scale: Scale;
  /** The place of the present. */
  now: number;
  pending: Sketch | undefined;
  onSketch: (sketch: Sketch) => void;
  onOpen: (bar: Bar, line: ItemLine) => void;
}

const FIRST_HOUR = 8;

/** Draws only the lines that are in sight. */
export function Grid({ lines, scale, now, pending, onSketch, onOpen }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const inSight = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => lines[index]?.height ?? 0,
    // A new function makes it read the heights again.
    getItemKey: useCallback((index: number) => lines[index]?.key ?? index, [lines]),
    overscan: 4,
    useFlushSync: false,
  }).getVirtualItems();

  useLayoutEffect(() => {
    const hours = scale.unit === 'hour' ? FIRST_HOUR : 0;
    scroller.current?.scrollTo({ left: hours * (scroller.current.querySelector('time')?.clientWidth ?? 0) });
  }, [scale.unit]);

  return (
    <div ref={scroller} className={classes.scroller} role="region" aria-label="Timeline" tabIndex={0}>
      <Box className={classes.sheet} data-unit={scale.unit} __vars={{ '--length': String(scale.length) }}>
        <ColumnHeads scale={scale} now={now} />
        <DragSurface lines={lines} scale={scale} pending={pending} onSketch={onSketch}>
          <ColumnLines scale={scale} now={now} />
          {inSight.map(({ index }) => {
            const line = lines[index];
            return line && <Row key={line.key} line={line} scale={scale} onOpen={onOpen} />;
          })}
        </DragSurface>
      </Box>
    </div>
  );
}

const Row = memo(function Row({
  line,
  scale,
  onOpen,
}: { line: Line } & Pick<Props, 'scale' | 'onOpen'>): ReactNode {
  const { top, height } = line;
  const name = line.kind === 'pool' ? line.product.name : line.item.name;
  return (
    <div className={classes.row} style={{ top, height }} data-kind={line.kind} role="group" aria-label={name}>
      <div className={classes.name} title={name}>
        <span>
          {name}
          {line.kind === 'item' &&
            (line.item.stock ?? 0) > 1 &&
            ` (${formatNumber(line.item.stock ?? 0)} in all)`}
        </span>
      </div>
      {line.kind === 'pool' ? (
        line.free.map((free, place) => (
          <div key={place} className={classes.cell} data-full={free === 0 || undefined}>
            {free === 0 ? 'Full' : free < Infinity && `${formatNumber(free)} free`}
          </div>
        ))
      ) : (
        <div className={classes.cells} data-cells>
          {line.bars.map((bar) => (
            <BarButton key={bar.id} bar={bar} line={line} scale={scale} onOpen={onOpen} />
          ))}
        </div>
      )}
    </div>
  );
});
