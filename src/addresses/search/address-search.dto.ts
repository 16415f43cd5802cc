import { z } from 'zod';
import { BooleanText, ModelTypeName, numberText, oneOf, PageQuery } from '../../platform/index.js';
import { CountryCode } from '../addresses.dto.js';
import { Latitude, Longitude } from '../geo/coordinates.dto.js';
import { UNITS } from '../geo/distance.js';
import { AddressLinkType } from '../links/address-links.dto.js';

const Text = z.string().trim().max(255).optional();

const Filters = PageQuery.extend({
  country_code: CountryCode.optional(),
  city: Text,
  postal_code: Text,
  q: Text,
  owner_type: ModelTypeName.optional(),
  link_type: AddressLinkType.optional(),
});
export type AddressFilters = z.output<typeof Filters>;

export const AddressQuery = Filters.extend({
  has_coordinates: BooleanText.optional(),
  deleted: BooleanText.default(false),
});
export type AddressQuery = z.output<typeof AddressQuery>;

export const DistanceQuery = z.object({ unit: oneOf(UNITS).default('km') });
export type DistanceQuery = z.output<typeof DistanceQuery>;

export const NearbyQuery = Filters.extend({
  latitude: Latitude,
  longitude: Longitude,
  radius: numberText(z.number().min(0)).optional(),
  ...DistanceQuery.shape,
});
export type NearbyQuery = z.output<typeof NearbyQuery>;

export const WithinQuery = Filters.extend({
  south: Latitude,
  west: Longitude,
  north: Latitude,
  east: Longitude,
}).refine(({ south, north }) => south <= north, { path: ['south'], error: 'must not be greater than north' });
export type WithinQuery = z.output<typeof WithinQuery>;
