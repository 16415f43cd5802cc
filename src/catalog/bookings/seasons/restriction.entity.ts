import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../../platform/index.js';

@Entity('restrictions')
export class RestrictionEntity {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') productId!: string;
  @Column('date', { nullable: true }) fromDate!: string | null;
  @Column('date', { nullable: true }) untilDate!: string | null;
  @Column('integer', { nullable: true }) minUnits!: number | null;
  @Column('smallint', { array: true, nullable: true }) arrivalWeekdays!: number[] | null;
  @Column('smallint', { array: true, nullable: true }) departureWeekdays!: number[] | null;
  @CreatedAtColumn() createdAt!: Date;
}
