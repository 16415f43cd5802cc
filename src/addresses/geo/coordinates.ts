/** A place on WGS-84, in degrees. */
export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

export type Axis = keyof Coordinates;

export const AXES = {
  latitude: { limit: 90, positive: 'N', negative: 'S' },
  longitude: { limit: 180, positive: 'E', negative: 'W' },
} as const;

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(E[-+]?\d+)?$/;
const SIDE_AND_ANGLE = /^([-+NSEW]?) ?(\d.*?) ?([NSEW]?)$/;
const PART = String.raw`(\d+(?:\.\d+)?)`;
const ANGLE = new RegExp(`^${PART}(?: ?[°º˚](?: ?${PART} ?['′’](?: ?${PART} ?(?:["″”]|['′’]{2}))?)?)?$`);

export function coordinatesOf({ latitude, longitude }: Record<Axis, number | null>): Coordinates | null {
  return latitude === null || longitude === null ? null : { latitude, longitude };
}

/** Reads `48.2082`, `48°12′29.52″N`, `N 48° 12.492'` and the like. Null if it is no angle on that axis. */
export function parseDegrees(input: string, axis: Axis): number | null {
  const text = input.trim().toUpperCase().replace(/\s+/g, ' ').replace('−', '-');
  if (DECIMAL.test(text)) return Number(text);

  const [, before = '', angle = '', after = ''] = SIDE_AND_ANGLE.exec(text) ?? [];
  const { positive, negative } = AXES[axis];
  const side = before + after;
  const size = parseAngle(angle);
  if (size === null || !['', '+', '-', positive, negative].includes(side)) return null;
  return side === '-' || side === negative ? -size : size;
}

function parseAngle(text: string): number | null {
  const [, degrees, minutes, seconds] = ANGLE.exec(text) ?? [];
  if (degrees === undefined) return null;
  const splitsAFraction = (minutes && degrees.includes('.')) || (seconds && minutes?.includes('.'));
  if (splitsAFraction || Number(minutes) >= 60 || Number(seconds) >= 60) return null;
  // Dividing by 60 leaves noise in the last digits: 48.208200000000005.
  return Number((Number(degrees) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600).toFixed(10));
}

/** `48.2082, 16.3738`, to about a centimetre. */
export function formatDecimal({ latitude, longitude }: Coordinates): string {
  return [latitude, longitude]
    .map((degrees) =>
      degrees
        .toFixed(7)
        .replace(/\.?0+$/, '')
        .replace(/^-0$/, '0'),
    )
    .join(', ');
}

/** `48°12′29.52″N 16°22′25.68″E` */
export function formatDms({ latitude, longitude }: Coordinates): string {
  return `${dms(latitude, 'latitude')} ${dms(longitude, 'longitude')}`;
}

function dms(degrees: number, axis: Axis): string {
  // Rounding before splitting carries 59.999″ into the next minute.
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const side = degrees < 0 && hundredths > 0 ? AXES[axis].negative : AXES[axis].positive;
  const minutes = Math.floor(hundredths / 6000);
  return `${Math.floor(minutes / 60)}°${minutes % 60}′${(hundredths % 6000) / 100}″${side}`;
}
