import { Injectable } from '@nestjs/common';
import { In, type SelectQueryBuilder } from 'typeorm';
import {
  type Actor,
  camelCased,
  Database,
  EventBus,
  invalid,
  type Model,
  modelKey,
  type ModelRef,
  ModelRegistry,
  ModelsDeleted,
  type Page,
  paginate,
  PlatformSettings,
  Problem,
  toDate,
} from '../../platform/index.js';
import { seenThrough } from '../address-visibility.js';
import { AddressesService } from '../addresses.service.js';
import { AddressLink } from './address-link.entity.js';
import type { AddressLinkQuery, NewAddressLinkDto, UpdateAddressLinkDto } from './address-links.dto.js';

type Terms = Pick<AddressLink, 'type' | 'label' | 'isPrimary' | 'activeFrom' | 'activeUntil' | 'meta'>;

const DEFAULT_TERMS: Terms = {
  type: 'other',
  label: null,
  isPrimary: false,
  activeFrom: null,
  activeUntil: null,
  meta: null,
};

@Injectable()
export class AddressLinksService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly addresses: AddressesService,
    private readonly settings: PlatformSettings,
    events: EventBus,
  ) {
    events.on(ModelsDeleted, async ({ type, ids }) => {
      await db.repository(AddressLink).delete({ ownerType: type, ownerId: In(ids) });
    });
  }

  create(ref: ModelRef, given: NewAddressLinkDto, actor: Actor): Promise<AddressLink> {
    const { address: fields = {}, address_id, ...changes } = given;
    return this.db.transaction(async () => {
      const owner = await this.models.require(ref, actor, 'change');
      const terms = this.changed(DEFAULT_TERMS, changes);
      await this.lock(owner);
      const address = await (address_id
        ? this.addresses.keep(address_id, actor)
        : this.addresses.create(fields, actor));
      if (terms.isPrimary) await this.demote(owner, terms);
      const links = this.db.repository(AddressLink);
      const link = links.create({ ownerType: owner.type, ownerId: owner.id, addressId: address.id });
      await links.insert(Object.assign(link, terms));
      return Object.assign(link, { address });
    });
  }

  async list(ref: ModelRef, query: AddressLinkQuery, actor: Actor): Promise<Page<AddressLink>> {
    const owner = await this.models.require(ref, actor, 'read');
    const links = this.withAddress().where({ ownerType: owner.type, ownerId: owner.id });
    if (query.type) links.andWhere({ type: query.type });
    if (query.primary !== undefined) links.andWhere({ isPrimary: query.primary });
    if (query.active !== undefined) {
      // The columns are rounded to the millisecond, so the clock must be too.
      const isActive = 'tstzrange(link.activeFrom, link.activeUntil) @> CAST(now() AS timestamptz(3))';
      links.andWhere(`(${isActive}) = :active`, { active: query.active });
    }
    return paginate(seenThrough(links, owner, actor), query, 'oldest first');
  }

  /** A link that the caller may not see is answered like one that doesn't exist. */
  async get(id: string, actor: Actor): Promise<AddressLink> {
    const stored = await this.db.repository(AddressLink).findOneBy({ id });
    const [owner] = stored ? await this.models.load([ownerOf(stored)], actor) : [];
    const link =
      owner?.canRead && (await seenThrough(this.withAddress().where({ id }), owner, actor).getOne());
    if (!link) throw addressLinkNotFound(id);
    return link;
  }

  /** Holds off the link's deletion until the open transaction ends, so that it can be assigned. */
  async keep(id: string, actor: Actor): Promise<AddressLink> {
    await this.db.repository(AddressLink).find({ where: { id }, lock: { mode: 'for_key_share' } });
    return this.get(id, actor);
  }

  update(id: string, changes: UpdateAddressLinkDto, actor: Actor): Promise<AddressLink> {
    return this.db.transaction(async () => {
      const owner = await this.ownerToChange(id, actor);
      await this.lock(owner);
      const terms = this.changed(await this.get(id, actor), changes);
      if (terms.isPrimary) await this.demote(owner, terms);
      await this.db.repository(AddressLink).update({ id }, terms);
      return this.get(id, actor);
    });
  }

  /** Its assignments go with it, and the address stays. */
  async delete(id: string, actor: Actor): Promise<void> {
    await this.ownerToChange(id, actor);
    await this.db.repository(AddressLink).delete({ id });
  }

  private async ownerToChange(id: string, actor: Actor): Promise<Model> {
    return this.models.require(ownerOf(await this.get(id, actor)), actor, 'change');
  }

  /** One writer an owner at a time, so that each new primary link sees the one before it. */
  private lock(owner: ModelRef): Promise<void> {
    return this.db.lock(`address-links:${modelKey(owner)}`);
  }

  private async demote(owner: ModelRef, { type }: Terms): Promise<void> {
    await this.db
      .repository(AddressLink)
      .update({ ownerType: owner.type, ownerId: owner.id, type, isPrimary: true }, { isPrimary: false });
  }

  private changed(old: Terms, { active_from, active_until, ...changes }: UpdateAddressLinkDto): Terms {
    const zone = this.settings.SHOP_TIME_ZONE;
    const activeFrom = active_from === undefined ? old.activeFrom : active_from && toDate(active_from, zone);
    const activeUntil =
      active_until === undefined ? old.activeUntil : active_until && toDate(active_until, zone);
    if (activeFrom && activeUntil && activeUntil <= activeFrom) {
      throw active_until
        ? invalid('active_until', 'must be after active_from')
        : invalid('active_from', 'must be before active_until');
    }
    const { type, label, isPrimary, meta } = { ...old, ...camelCased(changes) };
    return { type, label, isPrimary, activeFrom, activeUntil, meta };
  }

  private withAddress(): SelectQueryBuilder<AddressLink> {
    return this.db
      .repository(AddressLink)
      .createQueryBuilder('link')
      .innerJoinAndSelect('link.address', 'address');
  }
}

function ownerOf(link: AddressLink): ModelRef {
  return { type: link.ownerType, id: link.ownerId };
}

function addressLinkNotFound(id: string): Problem {
  return new Problem('address_link_not_found', `There is no address link ${id}.`);
}
