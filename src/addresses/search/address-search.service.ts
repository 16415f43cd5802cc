import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import {
  type Actor,
  Database,
  decodeCursor,
  type Page,
  type PageQuery,
  paginate,
  Problem,
  toPage,
} from '../../platform/index.js';
import { seenBy } from '../address-visibility.js';
import { Address } from '../address.entity.js';
import { AddressesService } from '../addresses.service.js';
import { type Coordinates, coordinatesOf } from '../geo/coordinates.js';
import { climb, haversine, type Unit } from '../geo/distance.js';
import { type Addresses, around, CHORD, duplicating, inside, matching } from './address-conditions.js';
import type { AddressQuery, NearbyQuery, WithinQuery } from './address-search.dto.js';

export interface NearbyAddress {
  address: Address;
  distance: number;
}

export interface Distance {
  distance: number;
  unit: Unit;
  altitudeDifference: number | null;
}

const NearbyCursor = z.tuple([z.number(), z.int()]);

@Injectable()
export class AddressSearchService {
  constructor(
    private readonly db: Database,
    private readonly addresses: AddressesService,
  ) {}

  list(query: AddressQuery, actor: Actor): Promise<Page<Address>> {
    const addresses = matching(this.seen(actor, query), query);
    if (query.has_coordinates !== undefined) {
      addresses.andWhere(`address.latitude IS ${query.has_coordinates ? 'NOT NULL' : 'NULL'}`);
    }
    return paginate(addresses, query, 'oldest first');
  }

  within(query: WithinQuery, actor: Actor): Promise<Page<Address>> {
    return paginate(inside(matching(this.seen(actor), query), query), query, 'oldest first');
  }

  async duplicates(id: string, query: PageQuery, actor: Actor): Promise<Page<Address>> {
    const original = await this.addresses.get(id, actor);
    return paginate(duplicating(this.seen(actor), original), query, 'oldest first');
  }

  async nearby(query: NearbyQuery, actor: Actor): Promise<Page<NearbyAddress>> {
    const after = decodeCursor(query.cursor, NearbyCursor);
    const candidates = around(matching(this.seen(actor), query), query);
    const total = query.with_total ? await candidates.getCount() : undefined;
    if (after) {
      const [chord, seq] = after;
      candidates.andWhere(`(${CHORD}, address.seq) > (:chord, :seq)`, { chord, seq });
    }

    const rows = (await this.nearest(candidates, query.limit + 1)).map((row) => ({
      ...row,
      distance: haversine(query, placeOf(row.address, 'id'), query.unit),
    }));
    return toPage(rows, query.limit, ({ chord, address }) => [chord, address.seq], total);
  }

  async distance(id: string, otherId: string, unit: Unit, actor: Actor): Promise<Distance> {
    const from = await this.addresses.get(id, actor);
    const to = await this.addresses.get(otherId, actor);
    return {
      distance: haversine(placeOf(from, 'id'), placeOf(to, 'other_id'), unit),
      unit,
      altitudeDifference: climb(from.altitude, to.altitude),
    };
  }

  /**
   * Before PostgreSQL 17, a second sort key makes the planner give up the index. So the inner query takes
   * the nearest with all their ties, and the outer one puts those in order.
   */
  private async nearest(
    candidates: Addresses,
    count: number,
  ): Promise<{ address: Address; chord: number }[]> {
    const ids = candidates.select('address.id').orderBy(CHORD).getQuery();
    const { entities, raw } = await this.db
      .repository(Address)
      .createQueryBuilder('address')
      .addSelect(CHORD, 'chord')
      .where(`address.id = ANY (ARRAY(${ids} FETCH FIRST :count ROWS WITH TIES))`)
      .setParameters({ ...candidates.getParameters(), count })
      .orderBy('chord')
      .addOrderBy('address.seq')
      .limit(count)
      .getRawAndEntities<{ chord: number }>();
    return entities.map((address, index) => ({ address, chord: Number(raw[index]?.chord) }));
  }

  private seen(actor: Actor, { deleted } = { deleted: false }): Addresses {
    const addresses = this.db.repository(Address).createQueryBuilder('address');
    return seenBy(addresses.where(`address.deletedAt IS ${deleted ? 'NOT NULL' : 'NULL'}`), actor);
  }
}

function placeOf(address: Address, field: string): Coordinates {
  const place = coordinatesOf(address);
  if (place) return place;
  throw new Problem('coordinates_missing', `Address ${address.id} has no latitude and longitude.`).at(field);
}
