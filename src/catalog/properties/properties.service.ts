import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import type { z } from 'zod';
import {
  baseSlug,
  Database,
  type Page,
  PageQuery,
  paginate,
  Problem,
  slugKey,
  Uuid,
  validate,
} from '../../platform/index.js';
import { byIdOrSlug, IdOrSlug } from '../slugs/id-or-slug.js';
import { Slugs } from '../slugs/slugs.js';
import { NewPropertyDto, UpdatePropertyDto } from './properties.dto.js';
import { keepPropertyTypes, productUsing, propertyTypes } from './properties.queries.js';
import type { PropertyTypes } from '../rules/property-rules.js';
import { Property } from './property.entity.js';

@Injectable()
export class PropertiesService {
  constructor(
    private readonly db: Database,
    private readonly slugs: Slugs,
  ) {}

  /** A second "Brand" is a mistake, so unlike a product's its slug is refused rather than numbered. */
  async create(fields: z.input<typeof NewPropertyDto>): Promise<Property> {
    const { name, slug = baseSlug(name, 'property'), type = 'text' } = validate(NewPropertyDto, fields);
    return this.db.transaction(async () => {
      const id = randomUUID();
      await this.slugs.reserve('property', id, name, slug);
      await this.db.repository(Property).insert({ id, name, slug, type });
      return this.get(id);
    });
  }

  async get(idOrSlug: string): Promise<Property> {
    return this.load(validate(IdOrSlug, idOrSlug, 'id'));
  }

  /** @internal By slug. */
  async namesOf(slugs: readonly string[]): Promise<Map<string, string>> {
    const properties = slugs.length > 0 ? await this.db.repository(Property).findBy({ slug: In(slugs) }) : [];
    return new Map(properties.map(({ slug, name }) => [slug, name]));
  }

  async list(given: z.input<typeof PageQuery> = {}): Promise<Page<Property>> {
    const query = validate(PageQuery, given);
    return paginate(this.db.repository(Property).createQueryBuilder('p'), query, 'oldest first');
  }

  async update(propertyId: string, given: z.input<typeof UpdatePropertyDto>): Promise<Property> {
    const id = validate(Uuid, propertyId, 'id');
    const changes = validate(UpdatePropertyDto, given);
    return this.db.transaction(async () => {
      const property = await this.load(id, { mode: 'pessimistic_write' });
      const { name = property.name, slug = property.slug, type = property.type } = changes;
      const isWidened = property.type === 'integer' && type === 'number';
      if (slug !== property.slug || (type !== property.type && !isWidened))
        await this.requireUnused(property);
      await this.slugs.reserve('property', id, name, slug);
      await this.db.repository(Property).update({ id }, { name, slug, type });
      return this.get(id);
    });
  }

  async delete(propertyId: string): Promise<void> {
    const id = validate(Uuid, propertyId, 'id');
    return this.db.transaction(async () => {
      await this.requireUnused(await this.load(id, { mode: 'pessimistic_write' }));
      await this.db.repository(Property).delete({ id });
    });
  }

  /** @internal Those of the properties that exist. Inside a transaction, they can't change until it ends. */
  async typesOf(slugs: readonly string[]): Promise<PropertyTypes> {
    if (slugs.length === 0) return new Map();
    const read = this.db.inTransaction ? keepPropertyTypes : propertyTypes;
    return new Map((await this.db.query(read, slugs.map(slugKey))).map(({ slug, type }) => [slug, type]));
  }

  private async load(idOrSlug: string, lock?: { mode: 'pessimistic_write' }): Promise<Property> {
    const property = await this.db.repository(Property).findOne({ where: byIdOrSlug(idOrSlug), lock });
    if (!property) throw new Problem('property_not_found', `There is no property ${idOrSlug}.`);
    return property;
  }

  private async requireUnused({ slug }: Property): Promise<void> {
    const product = await this.db.first(productUsing, slug);
    if (!product) return;
    const detail = `${product.label} has a value for ${slug}. Take the property off every product first.`;
    throw new Problem('property_in_use', detail, { product_id: product.id });
  }
}
