import { Injectable } from '@nestjs/common';
import { type FindOneOptions, MoreThan, Not } from 'typeorm';
import { z } from 'zod';
import {
  BooleanText,
  camelCased,
  Database,
  decodeCursor,
  type Page,
  Problem,
  toPage,
  validate,
  violatedConstraint,
} from '../../platform/index.js';
import { slugForType, isId } from './link-type-slug.js';
import { LinkType } from './link-type.entity.js';
import { LinkTypeKey, LinkTypeQuery, NewLinkTypeDto, UpdateLinkTypeDto } from './link-types.dto.js';

const Id = z.int32();

@Injectable()
export class LinkTypesService {
  constructor(private readonly db: Database) {}

  async create(given: z.input<typeof NewLinkTypeDto>): Promise<LinkType> {
    const { name, slug, is_active = true, is_public = false } = validate(NewLinkTypeDto, given);
    return this.db.transaction(async () => {
      await this.reserve({ name, slug });
      const types = this.db.repository(LinkType);
      const taken = new Set((await types.find()).map((type) => type.slug));
      const type = types.create({
        name,
        slug: slug ?? slugForType(name, taken),
        isActive: is_active,
        isPublic: is_public,
      });
      await types.insert(type);
      return type;
    });
  }

  /** `key` is an id or a slug. */
  get(key: LinkTypeKey): Promise<LinkType> {
    return this.find(key);
  }

  /** @internal Until the open transaction ends, nobody else changes the type or its groups. */
  lock(key: LinkTypeKey): Promise<LinkType> {
    return this.find(key, { mode: 'for_no_key_update' });
  }

  async list(query: z.input<typeof LinkTypeQuery> = {}): Promise<Page<LinkType>> {
    const { is_active, is_public, cursor, limit, with_total } = validate(LinkTypeQuery, query);
    const types = this.db.repository(LinkType);
    const filter = camelCased({ is_active, is_public });
    const where = { ...filter, id: MoreThan(decodeCursor(cursor, Id) ?? 0) };
    const rows = await types.find({ where, order: { id: 'ASC' }, take: limit + 1 });
    return toPage(rows, limit, ({ id }) => id, with_total ? await types.countBy(filter) : undefined);
  }

  /** @internal The active types, and the inactive ones named by id or slug. A word for yes names them all. */
  async choices(inactive: string[]): Promise<LinkType[]> {
    const types = await this.db.repository(LinkType).find({ order: { id: 'ASC' } });
    if (inactive.some((key) => !isId(key) && BooleanText.safeParse(key).data)) return types;
    return types.filter(
      ({ id, slug, isActive }) => isActive || inactive.includes(String(id)) || inactive.includes(slug),
    );
  }

  /** A new name leaves the slug alone, because programs have it in their paths. */
  async update(key: LinkTypeKey, given: z.input<typeof UpdateLinkTypeDto>): Promise<LinkType> {
    const changes = validate(UpdateLinkTypeDto, given);
    return this.db.transaction(async () => {
      const type = await this.lock(key);
      await this.reserve(changes, type.id);
      const { id, ...fields } = Object.assign(type, camelCased(changes));
      await this.db.repository(LinkType).update({ id }, fields);
      return type;
    });
  }

  async delete(key: LinkTypeKey): Promise<void> {
    const { id, name } = await this.get(key);
    try {
      await this.db.repository(LinkType).delete({ id });
    } catch (error) {
      if (violatedConstraint(error) !== 'link_type_in_use') throw error;
      const detail = `${name} still has links. Remove them, or make the type inactive.`;
      throw new Problem('link_type_in_use', detail);
    }
  }

  /** Refuses a name or slug that another type has, and keeps both free until the transaction ends. */
  private async reserve({ name, slug }: UpdateLinkTypeDto, ownId = 0): Promise<void> {
    await this.db.lock('link-type-names');
    const others = this.db
      .repository(LinkType)
      .createQueryBuilder()
      .where({ id: Not(ownId) });
    if (name && (await others.clone().andWhere('lower(name) = lower(:name)', { name }).getExists())) {
      throw new Problem('link_type_name_taken', `Another link type is called ${name}.`).at('name');
    }
    if (slug && (await others.andWhere({ slug }).getExists())) {
      throw new Problem('link_type_slug_taken', `Another link type has the slug ${slug}.`).at('slug');
    }
  }

  private async find(given: LinkTypeKey, lock?: FindOneOptions['lock']): Promise<LinkType> {
    const key = validate(LinkTypeKey, given, 'id');
    const id = isId(key) ? Id.safeParse(Number(key)).data : undefined;
    const where = id === undefined ? { slug: key } : { id };
    const type = await this.db.repository(LinkType).findOne({ where, lock });
    if (!type) throw new Problem('link_type_not_found', `There is no link type ${key}.`);
    return type;
  }
}
