import { Column, Entity, JoinColumn, ManyToOne } from 'typeorm';
import { IdColumn, SeqColumn } from '../../platform/index.js';
import { AddressLink } from '../links/address-link.entity.js';

/** Lets a model use another's address link in a role, as a delivery job uses a customer's office. */
@Entity('address_assignments')
export class AddressAssignment {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') addressLinkId!: string;
  @ManyToOne(() => AddressLink) @JoinColumn({ name: 'address_link_id' }) link!: AddressLink;
  @Column('text') modelType!: string;
  @Column('text') modelId!: string;
  @Column('text', { nullable: true }) role!: string | null;
  @Column('text', { nullable: true }) label!: string | null;
  @Column('jsonb', { nullable: true }) meta!: object | null;
}
