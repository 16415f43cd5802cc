import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../platform/index.js';

@Entity('shipping_methods')
export class ShippingMethod {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') name!: string;
  @Column('text', { array: true }) countries!: string[];
  @Column('text') currency!: string;
  @Column('jsonb') rates!: { upToWeight: number | null; amount: number }[];
  @Column('bigint', { nullable: true }) freeFrom!: number | null;
  @Column('text', { nullable: true }) taxCategory!: string | null;
  @Column('boolean') isPickup!: boolean;
  @CreatedAtColumn() createdAt!: Date;
}
