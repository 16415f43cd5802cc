import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../platform/index.js';

export const DISCOUNT_TYPES = ['percent', 'amount', 'free_shipping'] as const;

@Entity('discounts')
export class Discount {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) code!: string | null;
  @Column('text', { nullable: true }) codeKey!: string | null;
  @Column('text') type!: (typeof DISCOUNT_TYPES)[number];
  @Column('double precision', { nullable: true }) value!: number | null;
  @Column('text', { nullable: true }) currency!: string | null;
  @Column('uuid', { array: true }) productIds!: string[];
  @Column('uuid', { array: true }) categoryIds!: string[];
  @Column('bigint', { nullable: true }) minSubtotal!: number | null;
  @Column('integer', { nullable: true }) minQuantity!: number | null;
  @Column('integer', { nullable: true }) minUnits!: number | null;
  @Column('timestamptz', { nullable: true }) startsAt!: Date | null;
  @Column('timestamptz', { nullable: true }) endsAt!: Date | null;
  @Column('integer', { nullable: true }) maxUses!: number | null;
  @Column('integer', { nullable: true }) maxUsesPerCustomer!: number | null;
  @Column('boolean') exclusive!: boolean;
  @Column('boolean') isActive!: boolean;
  @CreatedAtColumn() createdAt!: Date;
}
