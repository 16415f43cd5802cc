import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import { type Actor, Database, invalid, MAX_AMOUNT, PlatformSettings } from '../../platform/index.js';
import {
  AvailabilityService,
  type AvailabilitySummary,
} from '../bookings/availability/availability.service.js';
import { datesOf } from '../bookings/planning/dates.js';
import { CategoriesService } from '../categories/categories.service.js';
import { cardColumns } from '../products/product-card.js';
import { PropertiesService } from '../properties/properties.service.js';
import { LISTED_STATES } from '../rules/product-kinds.js';
import { propertyFromText, type PropertyValues } from '../rules/property-rules.js';
import type { Criteria } from './list-filters.js';
import { bookedComposites } from './listings.queries.js';
import { type ProductQuery, propertyParameters } from './product-list.dto.js';

/** Looks up what a list's query refers to. A plain list needs nothing looked up. */
@Injectable()
export class ListCriteria {
  constructor(
    private readonly db: Database,
    private readonly categories: CategoriesService,
    private readonly properties: PropertiesService,
    private readonly availability: AvailabilityService,
    private readonly settings: PlatformSettings,
  ) {}

  async of(query: ProductQuery, actor: Actor | null): Promise<Criteria> {
    const {
      currency = this.settings.SHOP_CURRENCY,
      price_min: min,
      price_max: max,
      in_stock: inStock,
      sort,
    } = query;
    const seesAll = can(actor, 'catalog.read_all');
    const dates = datesOf(query);
    for (const field of ['quantity', 'guests'] as const)
      if (!dates && query[field] !== undefined) throw invalid(field, 'needs from and until');
    if ((max ?? Infinity) < (min ?? 0)) throw invalid('price_max', 'must be at least price_min');
    const priceRange =
      min === undefined && max === undefined ? undefined : { min: min ?? 0, max: max ?? MAX_AMOUNT };
    const needsSummaries = priceRange !== undefined || inStock !== undefined || sort?.endsWith('price');

    return {
      currency,
      seesAll,
      priceRange,
      inStock,
      inPool: query.in_pool,
      sort,
      cardColumns: query.fields?.length ? cardColumns(query.fields) : null,
      search: query.q ? { text: query.q } : undefined,
      types: query.type?.length ? query.type : undefined,
      states: query.state?.length
        ? query.state.filter((it) => seesAll || LISTED_STATES.includes(it))
        : undefined,
      categoryIds: query.category?.length ? await this.categories.withDescendants(query.category) : undefined,
      properties: await this.propertyChoices(query),
      stay: dates
        ? { ...dates, quantity: query.quantity ?? 1, guests: query.guests ?? 1, currency }
        : undefined,
      summaries: needsSummaries ? await this.summaries(currency) : new Map(),
    };
  }

  private async propertyChoices(query: ProductQuery): Promise<PropertyValues[][]> {
    const parameters = propertyParameters(query);
    const types = await this.properties.typesOf(parameters.map(({ slug }) => slug));
    return parameters.map(({ field, slug, texts }) => {
      const parts = texts.flatMap((text) => text.split(',').flatMap((part) => part.trim() || []));
      // A comma may also be a part of one value, as in "Smith, Jones & Co".
      const choices = new Set(
        types.get(slug) === 'text' || parts.length === 0 ? [...texts, ...parts] : parts,
      );
      return [...choices].map((text) => ({ [slug]: propertyFromText(slug, text, types, field) }));
    });
  }

  private async summaries(currency: string): Promise<Map<string, AvailabilitySummary>> {
    const composites = await this.db.query(bookedComposites);
    return this.availability.summarize(
      composites.map(({ id }) => id),
      currency,
    );
  }
}
