import { Injectable } from '@nestjs/common';
import { type Actor, Database, Problem } from '../../platform/index.js';
import { type AddressFields, completeFields, fieldsOf } from '../address-fields.js';
import { AddressLink } from '../links/address-link.entity.js';
import type { AddressSourceDto } from './address-copies.dto.js';

/** Plain JSON for an order to keep. Nothing that later happens to the address touches it. */
export type AddressCopy = AddressFields;

@Injectable()
export class AddressCopiesService {
  constructor(private readonly db: Database) {}

  /** `field` is where the source stands in the request, such as `shipping_address`. */
  async copy(source: AddressSourceDto, actor: Actor | null, field: string): Promise<AddressCopy> {
    const { link_id: id } = source;
    if (id === undefined) return completeFields(source);
    if (!actor) throw new Problem('token_required', `Send a token to use ${field}.link_id.`);
    const link = await this.db
      .repository(AddressLink)
      .createQueryBuilder('link')
      .innerJoinAndSelect('link.address', 'address')
      .where({ id, ownerType: 'user', ownerId: actor.id })
      .getOne();
    if (link) return fieldsOf(link.address);
    throw new Problem('address_link_not_found', `You have no address link ${id}.`).at(`${field}.link_id`);
  }
}
