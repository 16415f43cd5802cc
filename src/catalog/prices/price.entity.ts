import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A product's prices in one currency. A variant with no `unitAmount` takes what it lacks from its master. */
@Entity('product_prices')
export class Price {
  @PrimaryColumn('uuid') productId!: string;
  @PrimaryColumn('text') currency!: string;
  @Column('bigint', { nullable: true }) unitAmount!: number | null;
  @Column('bigint', { nullable: true }) originalAmount!: number | null;
  @Column('bigint', { nullable: true }) saleUnitAmount!: number | null;
  @Column('timestamptz', { nullable: true }) saleFrom!: Date | null;
  @Column('timestamptz', { nullable: true }) saleUntil!: Date | null;
}
