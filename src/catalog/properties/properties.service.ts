import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Database, type Page, type PageQuery, paginate, Problem } from '../../platform/index.js';
import { baseSlug, byIdOrSlug, slugKey } from '../products/slug-rules.js';
import { Slugs } from '../products/slugs.js';
import type { NewPropertyDto, UpdatePropertyDto } from './properties.dto.js';
import { keepPropertyTypes, productUsing, propertyTypes } from './properties.queries.js';
import type { PropertyTypes } from './property-rules.js';
import { Property } from './property.entity.js';

@Injectable()
export class PropertiesService {
  constructor(
    private readonly db: Database,
    private readonly slugs: Slugs,
  ) {}

  /** A second "Brand" is a mistake, so unlike a product's its slug is refused rather than numbered. */
  create({ name, slug = baseSlug(name, 'property'), type = 'text' }: NewPropertyDto): Promise<Property> {
    return this.db.transaction(async () => {
      const id = randomUUID();
      await this.slugs.reserve('property', id, name, slug);
      await this.db.repository(Property).insert({ id, name, slug, type });
      return this.get(id);
    });
  }

  async get(idOrSlug: string, lock?: { mode: 'pessimistic_write' }): Promise<Property> {
    const property = await this.db.repository(Property).findOne({ where: byIdOrSlug(idOrSlug), lock });
    if (!property) throw new Problem('property_not_found', `There is no property ${idOrSlug}.`);
    return property;
  }

  list(query: PageQuery): Promise<Page<Property>> {
    return paginate(this.db.repository(Property).createQueryBuilder('p'), query, 'oldest first');
  }

  update(id: string, changes: UpdatePropertyDto): Promise<Property> {
    return this.db.transaction(async () => {
      const property = await this.get(id, { mode: 'pessimistic_write' });
      const { name = property.name, slug = property.slug, type = property.type } = changes;
      const isWidened = property.type === 'integer' && type === 'number';
      if (slug !== property.slug || (type !== property.type && !isWidened))
        await this.requireUnused(property);
      await this.slugs.reserve('property', id, name, slug);
      await this.db.repository(Property).update({ id }, { name, slug, type });
      return this.get(id);
    });
  }

  delete(id: string): Promise<void> {
    return this.db.transaction(async () => {
      await this.requireUnused(await this.get(id, { mode: 'pessimistic_write' }));
      await this.db.repository(Property).delete({ id });
    });
  }

  /** Those of the properties that exist. Inside a transaction, they can't change until it ends. */
  async typesOf(slugs: readonly string[]): Promise<PropertyTypes> {
    if (slugs.length === 0) return new Map();
    const read = this.db.inTransaction ? keepPropertyTypes : propertyTypes;
    return new Map((await this.db.query(read, slugs.map(slugKey))).map(({ slug, type }) => [slug, type]));
  }

  private async requireUnused({ slug }: Property): Promise<void> {
    const product = await this.db.first(productUsing, slug);
    if (!product) return;
    const detail = `${product.label} has a value for ${slug}. Take the property off every product first.`;
    throw new Problem('property_in_use', detail, { product_id: product.id });
  }
}
