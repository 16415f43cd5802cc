import { Injectable } from '@nestjs/common';
import {
  type Actor,
  camelCased,
  invalid,
  type Page,
  type PageQuery,
  Problem,
} from '../../../platform/index.js';
import { RestrictionEntity } from './restriction.entity.js';
import { SeasonStore, type SeasonTable } from './season-store.js';
import type { RestrictionDto } from './seasons.dto.js';

const RESTRICTIONS: SeasonTable<RestrictionEntity> = {
  entity: RestrictionEntity,
  noSuchRow: (id) => new Problem('restriction_not_found', `The product has no restriction ${id}.`),
};

@Injectable()
export class RestrictionsService {
  constructor(private readonly store: SeasonStore) {}

  /** Changes the restriction with this id, or else adds one. */
  save(
    productId: string,
    { from, until, ...rules }: RestrictionDto,
    id?: string,
  ): Promise<RestrictionEntity> {
    return this.store.save(RESTRICTIONS, { productId, id }, { from, until }, (stored) => {
      const { minUnits = null, arrivalWeekdays = null, departureWeekdays = null } = stored ?? {};
      const fields = { minUnits, arrivalWeekdays, departureWeekdays, ...camelCased(rules) };
      if (fields.minUnits ?? fields.arrivalWeekdays ?? fields.departureWeekdays) return fields;
      throw invalid('min_units', 'is required, unless there are arrival_weekdays or departure_weekdays');
    });
  }

  list(productId: string, query: PageQuery, actor: Actor | null): Promise<Page<RestrictionEntity>> {
    return this.store.list(RESTRICTIONS, productId, query, actor);
  }

  delete(productId: string, id: string): Promise<void> {
    return this.store.delete(RESTRICTIONS, productId, id);
  }
}
