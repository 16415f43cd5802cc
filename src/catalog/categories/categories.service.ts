import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import {
  Database,
  isUuid,
  ModelRegistry,
  type Page,
  paginate,
  Problem,
  Uuid,
  validate,
} from '../../platform/index.js';
import { byIdOrSlug, IdOrSlug } from '../slugs/id-or-slug.js';
import { Slugs } from '../slugs/slugs.js';
import { CategoryQuery, NewCategoryDto, UpdateCategoryDto } from './categories.dto.js';
import { assignCategories, keepCategories, subtrees } from './categories.queries.js';
import { Category } from './category.entity.js';

@Injectable()
export class CategoriesService {
  constructor(
    private readonly db: Database,
    private readonly slugs: Slugs,
    private readonly models: ModelRegistry,
  ) {}

  async create(fields: z.input<typeof NewCategoryDto>): Promise<Category> {
    const { name, slug, parent_id: parentId = null } = validate(NewCategoryDto, fields);
    return this.changeTree(async () => {
      const id = randomUUID();
      if (parentId) await this.requireAll([parentId], 'parent_id');
      const reserved = await this.slugs.reserve('category', id, name, slug);
      await this.db.repository(Category).insert({ id, name, parentId, slug: reserved });
      return this.get(id);
    });
  }

  async get(idOrSlug: string): Promise<Category> {
    const key = validate(IdOrSlug, idOrSlug, 'id');
    const category = await this.db.repository(Category).findOneBy(byIdOrSlug(key));
    if (!category) throw new Problem('category_not_found', `There is no category ${key}.`);
    return category;
  }

  async list(given: z.input<typeof CategoryQuery> = {}): Promise<Page<Category>> {
    const query = validate(CategoryQuery, given);
    const categories = this.db.repository(Category).createQueryBuilder('c');
    if (query.parent_id) categories.andWhere({ parentId: query.parent_id });
    if (query.root !== undefined) categories.andWhere('(c.parentId IS NULL) = :root', { root: query.root });
    return paginate(categories, query, 'oldest first');
  }

  async update(categoryId: string, given: z.input<typeof UpdateCategoryDto>): Promise<Category> {
    const id = validate(Uuid, categoryId, 'id');
    const changes = validate(UpdateCategoryDto, given);
    return this.changeTree(async () => {
      const category = await this.get(id);
      const { name = category.name, parent_id: parentId = category.parentId } = changes;
      if (changes.parent_id) await this.checkMove(category, changes.parent_id);
      const slug =
        changes.slug === undefined
          ? category.slug
          : await this.slugs.reserve('category', id, name, changes.slug);
      await this.db.repository(Category).update({ id }, { name, slug, parentId });
      return this.get(id);
    });
  }

  /** Its children move up to its parent. */
  async delete(categoryId: string): Promise<void> {
    const id = validate(Uuid, categoryId, 'id');
    return this.changeTree(async () => {
      const { parentId } = await this.get(id);
      await this.db.repository(Category).update({ parentId: id }, { parentId });
      await this.db.repository(Category).delete({ id });
      await this.models.deleted('category', [id]);
    });
  }

  /** @internal Makes these exactly the product's categories, in the open transaction. */
  async assign(productId: string, categoryIds: readonly string[]): Promise<void> {
    const ids = [...new Set(categoryIds)];
    await this.requireAll(ids, 'category_ids');
    await this.db.query(assignCategories, productId, ids);
  }

  /** @internal The ids of these categories and of all their descendants. */
  async withDescendants(idsOrSlugs: string[]): Promise<string[]> {
    const roots = await this.db.query(subtrees, idsOrSlugs.filter(isUuid), idsOrSlugs);
    const unknown = idsOrSlugs.find((key) => !roots.some(({ id, slug }) => key === id || key === slug));
    if (unknown !== undefined) throw unknownCategory(unknown, 'category');
    return roots.flatMap(({ ids }) => ids);
  }

  /** One change at a time, since two moves that are each fine can make a cycle together. */
  private changeTree<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.db.transaction(async () => {
      await this.db.lock('categories');
      return work();
    });
  }

  private async checkMove(category: Category, parentId: string): Promise<void> {
    await this.requireAll([parentId], 'parent_id');
    if (!(await this.withDescendants([category.id])).includes(parentId)) return;
    const parent = await this.get(parentId);
    const detail = `${category.name} can't go under ${parent.name}: it would be its own ancestor.`;
    throw new Problem('category_cycle', detail).at('parent_id');
  }

  /** @internal Throws a 422 for `field` unless all of them exist. */
  async requireAll(ids: string[], field: string): Promise<void> {
    const found = new Set((await this.db.query(keepCategories, ids)).map(({ id }) => id));
    const unknown = ids.find((id) => !found.has(id));
    if (unknown) throw unknownCategory(unknown, field);
  }
}

function unknownCategory(key: string, field: string): Problem {
  return new Problem('unknown_category', `There is no category ${key}.`).at(field);
}
