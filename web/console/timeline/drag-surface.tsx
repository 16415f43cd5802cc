import {
  DndContext,
  type DragMoveEvent,
  type DragStartEvent,
  MouseSensor,
  TouchSensor,
  useDraggable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { type ReactNode, type SyntheticEvent, useRef, useState } from 'react';
import { type Grab, gripsOf, isUnchanged, type Point, type Sketch, sketchOf } from './gestures';
import type { Line } from './layout';
import type { Scale } from './scale';
import { SketchBar } from './sketch-bar';
import classes from './timeline.module.css';

interface Props {
  lines: Line[];
  scale: Scale;
  /** The last sketch, for as long as its dialog is open. */
  pending: Sketch | undefined;
  onSketch: (sketch: Sketch) => void;
  children: ReactNode;
}

/** Each drag has a form for the keyboard, so a screen reader is told nothing of dragging. */
const SILENT = {
  onDragStart: () => undefined,
  onDragOver: () => undefined,
  onDragEnd: () => undefined,
  onDragCancel: () => undefined,
};

/** The whole grid is one thing to drag, whatever its size. What was grabbed follows from where the drag began. */
export function DragSurface({ lines, scale, pending, onSketch, children }: Props): ReactNode {
  const track = useRef<HTMLDivElement>(null);
  const drag = useRef<{ grab: Grab; x: number; y: number }>(null);
  const [sketch, setSketch] = useState<Sketch>();
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 4 } }),
    // A finger scrolls, unless it rests first.
    useSensor(TouchSensor, { activationConstraint: { delay: 300, tolerance: 8 } }),
  );

  function pointAt(x: number, y: number): Point | undefined {
    const items = lines.filter((line) => line.kind === 'item');
    const line = items.find(({ top, height }) => y < top + height) ?? items.at(-1);
    return line && { line, place: (x / (track.current?.clientWidth ?? 1)) * scale.length };
  }

  function grabAt(event: Event): typeof drag.current {
    const [at, box] = [pointerOf(event), track.current?.getBoundingClientRect()];
    if (!at || !box || !(event.target instanceof Element) || !event.target.closest('[data-cells]'))
      return null;
    const [x, y] = [at.clientX - box.left, at.clientY - box.top];
    const point = pointAt(x, y);
    const id = event.target.closest<HTMLElement>('[data-bar]')?.dataset.bar;
    if (!point || id === undefined) return point ? { grab: point, x, y } : null;
    const bar = point.line.bars.find((candidate) => candidate.id === id);
    const name = event.target.closest<HTMLElement>('[data-grip]')?.dataset.grip ?? 'whole';
    const grip = bar?.kind === 'booking' && gripsOf(bar.booking).find((one) => one === name);
    return grip ? { grab: { ...point, held: { bar, booking: bar.booking, grip } }, x, y } : null;
  }

  function sketchAt(delta: DragMoveEvent['delta']): Sketch | undefined {
    const pointer = drag.current && pointAt(drag.current.x + delta.x, drag.current.y + delta.y);
    return drag.current && pointer ? sketchOf(drag.current.grab, pointer, scale) : undefined;
  }

  function begin({ activatorEvent }: DragStartEvent): void {
    drag.current = grabAt(activatorEvent);
    setSketch(sketchAt({ x: 0, y: 0 }));
  }

  function drop({ delta }: DragMoveEvent): void {
    const last = sketchAt(delta);
    setSketch(undefined);
    if (last && !isUnchanged(last)) onSketch(last);
  }

  function click({ nativeEvent }: SyntheticEvent): void {
    const grab = grabAt(nativeEvent)?.grab;
    if (grab && !grab.held) onSketch(sketchOf(grab, grab, scale));
  }

  const shown = sketch ?? pending;
  return (
    <DndContext
      sensors={sensors}
      autoScroll={{ layoutShiftCompensation: false, threshold: { x: 0.06, y: 0.08 } }}
      accessibility={{ announcements: SILENT, restoreFocus: false }}
      onDragStart={begin}
      onDragMove={({ delta }) => setSketch(sketchAt(delta))}
      onDragEnd={drop}
      onDragCancel={() => setSketch(undefined)}
    >
      <Surface
        height={lines.reduce((sum, { height }) => sum + height, 0)}
        isDragging={sketch !== undefined}
        onClick={click}
      >
        {children}
        <div ref={track} className={classes.track}>
          {shown && <SketchBar sketch={shown} scale={scale} />}
        </div>
      </Surface>
    </DndContext>
  );
}

function pointerOf(event: Event): MouseEvent | Touch | undefined {
  return event instanceof MouseEvent
    ? event
    : event instanceof TouchEvent
      ? event.changedTouches[0]
      : undefined;
}

interface SurfaceProps {
  height: number;
  isDragging: boolean;
  onClick: (event: SyntheticEvent) => void;
  children: ReactNode;
}

function Surface({ height, isDragging, onClick, children }: SurfaceProps): ReactNode {
  const { setNodeRef, listeners } = useDraggable({ id: 'timeline' });
  return (
    <div
      ref={setNodeRef}
      className={classes.surface}
      style={{ height }}
      data-dragging={isDragging || undefined}
      onClick={onClick}
      {...listeners}
    >
      {children}
    </div>
  );
}
