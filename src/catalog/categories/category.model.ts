import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { can } from '../../accounts/index.js';
import {
  type Actor,
  Database,
  type ModelRecord,
  ModelRegistry,
  type ModelType,
} from '../../platform/index.js';
import { Category } from './category.entity.js';

/** Anyone may read what hangs on a category. */
@Injectable()
export class CategoryModel implements ModelType {
  readonly table = 'categories';

  constructor(
    private readonly db: Database,
    registry: ModelRegistry,
  ) {
    registry.register('category', this);
  }

  async load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const categories = await this.db.repository(Category).findBy({ id: In(ids) });
    const canChange = can(actor, 'catalog.write');
    return categories.map(({ id, name, slug }) => ({
      id,
      summary: { id, name, slug },
      canRead: true,
      canChange,
    }));
  }
}
