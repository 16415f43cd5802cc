import { z } from 'zod';
import { AXES, type Axis, parseDegrees } from './coordinates.js';

/** Far below an atom's width. PostgreSQL refuses a product of smaller angles as an underflow. */
const NEGLIGIBLE_DEGREES = 1e-20;

function degrees(axis: Axis, example: string): z.ZodType<number, number | string> {
  const { limit } = AXES[axis];
  const message = `must be a ${axis} from -${limit} to ${limit}, as a number or as ${example}`;
  return z
    .union([z.number(), z.string().max(64, message)], {
      error: ({ input }) => (input === undefined ? undefined : message),
    })
    .transform((value, context) => {
      const angle = typeof value === 'string' ? parseDegrees(value, axis) : value;
      if (angle !== null && Math.abs(angle) <= limit) return Math.abs(angle) < NEGLIGIBLE_DEGREES ? 0 : angle;
      context.addIssue(message);
      return z.NEVER;
    })
    .meta({ description: `Degrees on WGS-84, as a number or as ${example}` });
}

export const Latitude = degrees('latitude', '48°12′29.52″N');
export const Longitude = degrees('longitude', '16°22′25.68″E');

/** The coordinate that is missing although the other is there. */
export function missingAxis({ latitude, longitude }: Partial<Record<Axis, unknown>>): Axis | null {
  if ((latitude == null) === (longitude == null)) return null;
  return latitude == null ? 'latitude' : 'longitude';
}

export const MISSING_AXIS = 'is required, because latitude and longitude come together';
