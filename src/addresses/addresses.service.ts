import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import type { z } from 'zod';
import { can } from '../accounts/index.js';
import { type Actor, camelCased, Database, invalid, Problem, Uuid, validate } from '../platform/index.js';
import { completeFields, fieldsOf } from './address-fields.js';
import { addressKeys } from './address-keys.js';
import { seenBy } from './address-visibility.js';
import { Address } from './address.entity.js';
import { MergeAddressDto, NewAddressDto, UpdateAddressDto } from './addresses.dto.js';
import { MISSING_AXIS, missingAxis } from './geo/coordinates.dto.js';
import { AddressLink } from './links/address-link.entity.js';

const now = (): string => 'now()';

@Injectable()
export class AddressesService {
  constructor(private readonly db: Database) {}

  async create(given: z.input<typeof NewAddressDto>, actor: Actor): Promise<Address> {
    const fields = completeFields(validate(NewAddressDto, given));
    const addresses = this.db.repository(Address);
    const address = addresses.create({ ...addressKeys(fields), createdBy: actor.id, deletedAt: null });
    await addresses.insert(Object.assign(address, camelCased(fields)));
    return address;
  }

  async get(id: string, actor: Actor): Promise<Address> {
    return this.found(this.byId(id, actor).andWhere('address.deletedAt IS NULL'), id);
  }

  /** @internal Holds off its change and deletion until the open transaction ends, so that it can be linked. */
  keep(id: string, actor: Actor): Promise<Address> {
    return this.locked(id, actor, 'pessimistic_read');
  }

  async update(id: string, given: z.input<typeof UpdateAddressDto>, actor: Actor): Promise<Address> {
    const changes = validate(UpdateAddressDto, given);
    return this.db.transaction(async () => {
      const address = await this.lockForChange(id, actor);
      const fields = completeFields(changes, fieldsOf(address));
      const axis = missingAxis(fields);
      if (axis) throw invalid(axis, MISSING_AXIS);
      const addresses = this.db.repository(Address);
      await addresses.update(address.id, { ...camelCased(fields), ...addressKeys(fields), updatedAt: now });
      return addresses.findOneByOrFail({ id: address.id });
    });
  }

  /** The address can be restored. Its links and their assignments can't. */
  delete(id: string, actor: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const address = await this.lockForChange(id, actor);
      await this.db.repository(AddressLink).delete({ addressId: address.id });
      await this.db.repository(Address).update(address.id, { deletedAt: now });
    });
  }

  async restore(id: string, actor: Actor): Promise<Address> {
    const address = await this.found(this.byId(id, actor), id);
    if (address.deletedAt) await this.db.repository(Address).update(address.id, { deletedAt: null });
    return Object.assign(address, { deletedAt: null });
  }

  /** The links keep their ids, so their assignments come along. */
  async merge(keptId: string, given: z.input<typeof MergeAddressDto>, actor: Actor): Promise<Address> {
    const id = validate(Uuid, keptId, 'id');
    const { duplicate_id: duplicateId } = validate(MergeAddressDto, given);
    if (id === duplicateId) throw invalid('duplicate_id', 'must be another address than the one that stays');
    return this.db.transaction(async () => {
      for (const each of [id, duplicateId].sort()) await this.lockForChange(each, actor);
      await this.db.repository(AddressLink).update({ addressId: duplicateId }, { addressId: id });
      await this.db.repository(Address).update({ id: duplicateId }, { deletedAt: now });
      return this.db.repository(Address).findOneByOrFail({ id });
    });
  }

  /** The owners are read after the lock, so a link that was being made meanwhile counts. */
  private async lockForChange(id: string, actor: Actor): Promise<Address> {
    const address = await this.locked(id, actor, 'for_no_key_update');
    if (can(actor, 'addresses.manage')) return address;
    const isShared = await this.db
      .repository(AddressLink)
      .createQueryBuilder('link')
      .where({ addressId: address.id })
      .andWhere(`NOT (link.ownerType = 'user' AND link.ownerId = :userId)`, { userId: actor.id })
      .getExists();
    if (!isShared) return address;
    throw new Problem(
      'address_shared',
      `Another owner also has address ${id}, so only an admin may change it. Make a new address instead.`,
    );
  }

  private locked(id: string, actor: Actor, mode: 'pessimistic_read' | 'for_no_key_update'): Promise<Address> {
    return this.found(this.byId(id, actor).andWhere('address.deletedAt IS NULL').setLock(mode), id);
  }

  private byId(id: string, actor: Actor): SelectQueryBuilder<Address> {
    const addresses = this.db.repository(Address).createQueryBuilder('address');
    return seenBy(addresses.where({ id: validate(Uuid, id, 'id') }), actor);
  }

  private async found(query: SelectQueryBuilder<Address>, id: string): Promise<Address> {
    const address = await query.getOne();
    if (!address) throw new Problem('address_not_found', `There is no address ${id}.`);
    return address;
  }
}
