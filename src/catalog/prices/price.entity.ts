import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A product's prices in one currency. A variant inherits them as one group. */
@Entity('product_prices')
export class Price {
  @PrimaryColumn('uuid') productId!: string;
  @PrimaryColumn('text') currency!: string;
  @Column('bigint') unitAmount!: number;
  @Column('bigint', { nullable: true }) originalAmount!: number | null;
  @Column('bigint', { nullable: true }) saleUnitAmount!: number | null;
  @Column('timestamptz', { nullable: true }) saleFrom!: Date | null;
  @Column('timestamptz', { nullable: true }) saleUntil!: Date | null;
}
