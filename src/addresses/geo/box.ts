export interface Box {
  readonly south: number;
  readonly west: number;
  readonly north: number;
  readonly east: number;
}

/**
 * Plain ranges, each with `west <= east`, that hold every way to write a place in the box. The date line
 * is both 180 and -180, and a pole has every longitude.
 */
export function rangesOf(box: Box): Box[] {
  const { south, west, north, east } = box;
  const ranges =
    west <= east
      ? [box]
      : [
          { ...box, east: 180 },
          { ...box, west: -180 },
        ];
  if (west === -180) ranges.push({ south, north, west: 180, east: 180 });
  if (east === 180) ranges.push({ south, north, west: -180, east: -180 });
  if (north === 90) ranges.push({ south: 90, north: 90, west: -180, east: 180 });
  if (south === -90) ranges.push({ south: -90, north: -90, west: -180, east: 180 });
  return ranges;
}
