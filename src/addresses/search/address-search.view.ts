import { z } from 'zod';
import { AddressView, addressView } from '../addresses.view.js';
import { UNITS } from '../geo/distance.js';
import type { Distance, NearbyAddress } from './address-search.service.js';

export const NearbyAddressView = AddressView.extend({ distance: z.number() }).meta({ id: 'NearbyAddress' });
export type NearbyAddressView = z.output<typeof NearbyAddressView>;

export function nearbyAddressView({ address, distance }: NearbyAddress): NearbyAddressView {
  return { ...addressView(address), distance };
}

export const DistanceView = z
  .object({ distance: z.number(), unit: z.enum(UNITS), altitude_difference: z.number().nullable() })
  .meta({ id: 'Distance' });
export type DistanceView = z.output<typeof DistanceView>;

export function distanceView({ distance, unit, altitudeDifference }: Distance): DistanceView {
  return { distance, unit, altitude_difference: altitudeDifference };
}
