import type { Coordinates } from './coordinates.js';

export const UNITS = ['km', 'mi'] as const;
export type Unit = (typeof UNITS)[number];

const EARTH_RADIUS: Record<Unit, number> = { km: 6371.0, mi: 3958.8 };
const RADIANS = Math.PI / 180;

/** A twentieth of a micrometre: enough that rounding never drops a place that lies just on a radius. */
const ROUNDING = 1e-14;

export function haversine(from: Coordinates, to: Coordinates, unit: Unit): number {
  const ofAngle = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const narrowing = Math.cos(from.latitude * RADIANS) * Math.cos(to.latitude * RADIANS);
  const h = ofAngle(to.latitude - from.latitude) + narrowing * ofAngle(to.longitude - from.longitude);
  // Between antipodes, rounding can push h past 1.
  return 2 * EARTH_RADIUS[unit] * Math.asin(Math.sqrt(Math.min(1, h)));
}

/** To the micrometre, which leaves out the noise of a binary subtraction. */
export function climb(from: number | null, to: number | null): number | null {
  return from === null || to === null ? null : Number((to - from).toFixed(6));
}

/** The straight line through the unit sphere that spans a distance. It grows with it, and an index can measure it. */
export function chordOf(distance: number, unit: Unit): number {
  return 2 * Math.sin(Math.min(distance / EARTH_RADIUS[unit], Math.PI) / 2) + ROUNDING;
}
