import { useCallbackRef } from '@mantine/hooks';
import { type ReactNode, useMemo, useState } from 'react';
import { LIVE } from '../../api/cache';
import { queries } from '../../api/client';
import { shop } from '../../api/shop';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { useUrlState } from '../../ui/use-url-state';
import { BarDialog } from './bar-dialog';
import { ConflictNotices } from './conflict-notices';
import type { Sketch } from './gestures';
import { Grid } from './grid';
import { type Bar, type ItemLine, linesOf } from './layout';
import type { Scale } from './scale';
import { SketchDialog } from './sketch-dialog';

interface Props {
  scale: Scale;
  productId: string | undefined;
  now: number;
}

/** The grid with its data, and the dialogs that a click or a drag on it opens. */
export function Board({ scale, productId, now }: Props): ReactNode {
  const query = { from: scale.date, until: scale.lastDate, unit: scale.unit, product_id: productId };
  const timelines = queries.useQuery(
    'get',
    '/api/timeline',
    { params: { query } },
    {
      ...LIVE,
      // The days that two views share stay drawn while the rest is read.
      placeholderData: (before) =>
        before?.data[0]?.product.booking.unit === scale.unit ? before : undefined,
    },
  );
  const data = timelines.data?.data;
  const lines = useMemo(() => linesOf(data ?? [], scale, now), [data, scale, now]);
  const [, change] = useUrlState('booking');
  const [sketch, setSketch] = useState<Sketch>();
  const [opened, setOpened] = useState<{ bar: Bar; line: ItemLine }>();
  const open = useCallbackRef((bar: Bar, line: ItemLine) => {
    if (bar.kind === 'booking') change({ booking: bar.id });
    else setOpened({ bar, line });
  });
  const zone = data?.[0]?.product.booking.time_zone ?? shop().time_zone;

  return (
    <>
      {timelines.isRefetchError && (
        <Notice tone="warning">The server isn't answering, so this may be out of date.</Notice>
      )}
      <ConflictNotices lines={lines} scale={scale} />
      <Loaded query={timelines}>
        {() => (
          <Grid
            lines={lines}
            scale={scale}
            now={scale.placeOf(now, zone)}
            pending={sketch}
            onSketch={setSketch}
            onOpen={open}
          />
        )}
      </Loaded>
      {sketch && <SketchDialog sketch={sketch} onClose={() => setSketch(undefined)} />}
      {opened && <BarDialog {...opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
