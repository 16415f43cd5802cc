import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../../platform/index.js';

@Entity('seasonal_rates')
export class SeasonalRate {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') productId!: string;
  @Column('text') currency!: string;
  @Column('bigint') unitAmount!: number;
  @Column('date', { nullable: true }) fromDate!: string | null;
  @Column('date', { nullable: true }) untilDate!: string | null;
  @Column('smallint', { array: true, nullable: true }) weekdays!: number[] | null;
  @Column('integer') priority!: number;
  @CreatedAtColumn() createdAt!: Date;
}
