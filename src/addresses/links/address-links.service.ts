import { Injectable } from '@nestjs/common';
import { In, type SelectQueryBuilder } from 'typeorm';
import type { z } from 'zod';
import {
  type Actor,
  Database,
  EventBus,
  modelKey,
  type ModelRef,
  ModelRefParams,
  ModelRegistry,
  ModelsDeleted,
  type Page,
  paginate,
  PlatformSettings,
  Problem,
  Uuid,
  validate,
} from '../../platform/index.js';
import { oneSeen, seenThrough } from '../address-visibility.js';
import { AddressesService } from '../addresses.service.js';
import { AddressLink } from './address-link.entity.js';
import { AddressLinkQuery, NewAddressLinkDto, UpdateAddressLinkDto } from './address-links.dto.js';
import { changedTerms, DEFAULT_TERMS, type Terms } from './link-terms.js';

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

  async create(ref: ModelRef, given: z.input<typeof NewAddressLinkDto>, actor: Actor): Promise<AddressLink> {
    const { address: fields = {}, address_id, ...changes } = validate(NewAddressLinkDto, given);
    return this.db.transaction(async () => {
      const owner = await this.models.require(validate(ModelRefParams, ref), actor, 'change');
      const terms = changedTerms(DEFAULT_TERMS, changes, this.settings.SHOP_TIME_ZONE);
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

  async list(
    ref: ModelRef,
    given: z.input<typeof AddressLinkQuery>,
    actor: Actor | null,
  ): Promise<Page<AddressLink>> {
    const query = validate(AddressLinkQuery, given);
    const owner = await this.models.require(validate(ModelRefParams, ref), actor, 'read');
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
  async get(id: string, actor: Actor | null): Promise<AddressLink> {
    const query = this.withAddress().where({ id: validate(Uuid, id, 'id') });
    const link = await oneSeen(query, ownerOf, this.models, actor);
    if (link) return link;
    throw new Problem('address_link_not_found', `There is no address link ${id}.`);
  }

  /** @internal Holds off the link's deletion until the open transaction ends, so that it can be assigned. */
  async keep(id: string, actor: Actor): Promise<AddressLink> {
    await this.db.repository(AddressLink).find({ where: { id }, lock: { mode: 'for_key_share' } });
    return this.get(id, actor);
  }

  async update(id: string, given: z.input<typeof UpdateAddressLinkDto>, actor: Actor): Promise<AddressLink> {
    const changes = validate(UpdateAddressLinkDto, given);
    return this.db.transaction(async () => {
      const owner = ownerOf(await this.getToChange(id, actor));
      await this.lock(owner);
      // Read again: another writer may have changed it during the wait.
      const link = await this.get(id, actor);
      const terms = changedTerms(link, changes, this.settings.SHOP_TIME_ZONE);
      if (terms.isPrimary) await this.demote(owner, terms);
      await this.db.repository(AddressLink).update(link.id, terms);
      return this.get(id, actor);
    });
  }

  /** Its assignments go with it, and the address stays. */
  async delete(id: string, actor: Actor): Promise<void> {
    const link = await this.getToChange(id, actor);
    await this.db.repository(AddressLink).delete(link.id);
  }

  private async getToChange(id: string, actor: Actor): Promise<AddressLink> {
    const link = await this.get(id, actor);
    await this.models.require(ownerOf(link), actor, 'change');
    return link;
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
