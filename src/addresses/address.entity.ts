import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

/** A place. The table also has `point`, which the database derives from the coordinates for searches. */
@Entity('addresses')
export class Address {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text', { nullable: true }) company!: string | null;
  @Column('text', { nullable: true }) phone!: string | null;
  @Column('text', { nullable: true }) street!: string | null;
  @Column('text', { nullable: true }) streetExtra!: string | null;
  @Column('text', { nullable: true }) building!: string | null;
  @Column('text', { nullable: true }) floor!: string | null;
  @Column('text', { nullable: true }) room!: string | null;
  @Column('text', { nullable: true }) postalCode!: string | null;
  @Column('text', { nullable: true }) city!: string | null;
  @Column('text', { nullable: true }) state!: string | null;
  @Column('text', { nullable: true }) county!: string | null;
  @Column('text', { nullable: true }) countryCode!: string | null;
  @Column('float8', { nullable: true }) latitude!: number | null;
  @Column('float8', { nullable: true }) longitude!: number | null;
  @Column('float8', { nullable: true }) altitude!: number | null;
  @Column('text', { nullable: true }) notes!: string | null;
  @Column('jsonb', { nullable: true }) meta!: object | null;

  // What searches compare: see `addressKeys`.
  @Column('text') streetKey!: string;
  @Column('text') postalCodeKey!: string;
  @Column('text') cityKey!: string;
  @Column('text') floorKey!: string;
  @Column('text') roomKey!: string;
  @Column('text', { select: false }) searchText!: string;

  @Column('uuid', { nullable: true }) createdBy!: string | null;
  @CreatedAtColumn() createdAt!: Date;
  @Column('timestamptz', { default: () => 'now()' }) updatedAt!: Date;
  @Column('timestamptz', { nullable: true }) deletedAt!: Date | null;
}
