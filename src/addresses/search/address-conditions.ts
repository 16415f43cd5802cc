/** The conditions of the searches, on a query in which the address is called `address`. */
import { Brackets, type SelectQueryBuilder } from 'typeorm';
import { containing } from '../../platform/index.js';
import { fold, keyOf, postalKeyOf } from '../address-keys.js';
import type { Address } from '../address.entity.js';
import { type Box, rangesOf } from '../geo/box.js';
import { type Coordinates, coordinatesOf } from '../geo/coordinates.js';
import { chordOf, type Unit } from '../geo/distance.js';
import type { AddressFilters } from './address-search.dto.js';

export type Addresses = SelectQueryBuilder<Address>;

const SAME_PLACE_KM = 0.01;
const CENTRE = 'globe_point(:latitude, :longitude)';

/** From the centre that `around` has set. The index yields addresses in this order. */
export const CHORD = `(address.point <-> ${CENTRE})`;

export function matching(addresses: Addresses, filters: AddressFilters): Addresses {
  const { country_code, city, postal_code, q, owner_type, link_type } = filters;
  if (country_code) addresses.andWhere('address.countryCode = :country_code', { country_code });
  if (city) addresses.andWhere('address.cityKey = :city', { city: keyOf(city) });
  if (postal_code) addresses.andWhere('address.postalCodeKey = :code', { code: postalKeyOf(postal_code) });
  for (const [n, word] of (q?.match(/[^,\s]+/g) ?? []).entries()) {
    addresses.andWhere(`(address.searchText LIKE :word${n} OR address.postalCodeKey = :code${n})`, {
      [`word${n}`]: containing(fold(word)),
      [`code${n}`]: postalKeyOf(word),
    });
  }
  if (owner_type ?? link_type) {
    addresses.andWhere(
      `EXISTS (SELECT FROM address_links WHERE address_id = address.id
         ${owner_type ? 'AND owner_type = :owner_type' : ''} ${link_type ? 'AND type = :link_type' : ''})`,
      { owner_type, link_type },
    );
  }
  return addresses;
}

export function around(
  addresses: Addresses,
  { latitude, longitude, radius, unit }: Coordinates & { radius?: number; unit: Unit },
): Addresses {
  addresses.andWhere('address.point IS NOT NULL', { latitude, longitude });
  if (radius === undefined) return addresses;
  // The cube around the ball is what the index can test.
  return addresses.andWhere(`address.point <@ cube_enlarge(${CENTRE}, :reach, 3) AND ${CHORD} <= :reach`, {
    reach: chordOf(radius, unit),
  });
}

export function inside(addresses: Addresses, box: Box): Addresses {
  const inAnyRange = new Brackets((any) => {
    for (const [n, { south, north, west, east }] of rangesOf(box).entries()) {
      any.orWhere(
        `address.latitude BETWEEN :south${n} AND :north${n} AND address.longitude BETWEEN :west${n} AND :east${n}`,
        { [`south${n}`]: south, [`north${n}`]: north, [`west${n}`]: west, [`east${n}`]: east },
      );
    }
  });
  return addresses.andWhere(inAnyRange);
}

export function duplicating(addresses: Addresses, original: Address): Addresses {
  const { id, streetKey, postalCodeKey, cityKey, floorKey, roomKey, countryCode } = original;
  addresses.andWhere('address.id <> :id AND address.streetKey = :streetKey', { id, streetKey });
  // A floor or room that one of the two doesn't name isn't another one.
  if (floorKey) addresses.andWhere(`address.floorKey IN ('', :floorKey)`, { floorKey });
  if (roomKey) addresses.andWhere(`address.roomKey IN ('', :roomKey)`, { roomKey });

  if (!streetKey) {
    // With no street, only the coordinates tell two spots in one city apart.
    const place = coordinatesOf(original);
    if (place) return around(addresses, { ...place, radius: SAME_PLACE_KM, unit: 'km' });
    addresses.andWhere(`address.point IS NULL AND (address.postalCodeKey <> '' OR address.cityKey <> '')`);
  }
  return addresses.andWhere(
    `address.postalCodeKey = :postalCodeKey AND address.cityKey = :cityKey
     AND address.countryCode IS NOT DISTINCT FROM :countryCode`,
    { postalCodeKey, cityKey, countryCode },
  );
}
