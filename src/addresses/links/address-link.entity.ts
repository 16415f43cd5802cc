import { Column, Entity, JoinColumn, ManyToOne } from 'typeorm';
import { IdColumn, SeqColumn } from '../../platform/index.js';
import { Address } from '../address.entity.js';

export const ADDRESS_LINK_TYPES = [
  'home',
  'secondary_residence',
  'office',
  'headquarters',
  'branch',
  'factory',
  'warehouse',
  'shipping',
  'billing',
  'return',
  'pickup',
  'point_of_interest',
  'site',
  'temporary',
  'contact',
  'legal',
  'other',
] as const;
type AddressLinkType = (typeof ADDRESS_LINK_TYPES)[number];

/** Says that a model, its owner, has an address, and for what. */
@Entity('address_links')
export class AddressLink {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') addressId!: string;
  @ManyToOne(() => Address) @JoinColumn({ name: 'address_id' }) address!: Address;
  @Column('text') ownerType!: string;
  @Column('text') ownerId!: string;
  @Column('text') type!: AddressLinkType;
  @Column('text', { nullable: true }) label!: string | null;
  @Column('boolean') isPrimary!: boolean;
  @Column('timestamptz', { nullable: true }) activeFrom!: Date | null;
  @Column('timestamptz', { nullable: true }) activeUntil!: Date | null;
  @Column('jsonb', { nullable: true }) meta!: object | null;
}
