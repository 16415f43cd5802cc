import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../platform/index.js';

@Entity('fees')
export class Fee {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') productId!: string;
  @Column('text') name!: string;
  @Column('bigint') amount!: number;
  @Column('text') currency!: string;
  @Column('boolean') perUnit!: boolean;
  @Column('boolean') perGuest!: boolean;
  @Column('integer') afterGuests!: number;
  @Column('integer', { nullable: true }) maxUnits!: number | null;
  @Column('text', { nullable: true }) taxCategory!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}
