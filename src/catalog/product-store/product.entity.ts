import { Column, Entity } from 'typeorm';
import { IdColumn } from '../../platform/index.js';
import type { OpeningHours } from '../rules/opening-hours.js';
import type { CancellationPolicy } from '../rules/payment-terms.js';
import type { PropertyValues } from '../rules/property-rules.js';
import type { BookingUnit, PricingStrategy, ProductState, ProductType } from '../rules/product-kinds.js';

/** A product's own values. A variant's nulls read as its master's. */
@Entity('products')
export class ProductEntity {
  @IdColumn() id!: string;
  @Column('text') type!: ProductType;
  @Column('text', { nullable: true }) state!: ProductState | null;
  @Column('uuid', { nullable: true }) masterId!: string | null;
  @Column('integer') variantOrder!: number;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text', { nullable: true }) slug!: string | null;
  @Column('text', { nullable: true }) sku!: string | null;
  @Column('text', { nullable: true }) excerpt!: string | null;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text', { nullable: true }) extTitle!: string | null;
  @Column('text', { nullable: true }) metaKeywords!: string | null;
  @Column('text', { nullable: true }) metaDescription!: string | null;
  @Column('jsonb') meta!: object;
  @Column('jsonb') properties!: PropertyValues;
  @Column('float8', { nullable: true }) weight!: number | null;
  @Column('float8', { nullable: true }) height!: number | null;
  @Column('float8', { nullable: true }) width!: number | null;
  @Column('float8', { nullable: true }) length!: number | null;
  @Column('integer', { nullable: true }) maxPerCart!: number | null;
  @Column('text', { nullable: true }) externalUrl!: string | null;
  @Column('text', { nullable: true }) taxCategory!: string | null;
  @Column('boolean', { nullable: true }) requiresShipping!: boolean | null;

  @Column('boolean') manageStock!: boolean;
  /** Only the ledger writes it. */
  @Column({ type: 'bigint', insert: false, update: false }) stock!: number;

  @Column('text', { nullable: true }) bookingUnit!: BookingUnit | null;
  @Column('text', { nullable: true }) bookingTimeZone!: string | null;
  @Column('integer', { nullable: true }) bookingMinUnits!: number | null;
  @Column('integer', { nullable: true }) bookingMaxUnits!: number | null;
  @Column('integer', { nullable: true }) bookingBufferMinutes!: number | null;
  @Column('integer', { nullable: true }) bookingLeadMinutes!: number | null;
  @Column('integer', { nullable: true }) bookingMaxGuests!: number | null;
  @Column('text', { nullable: true }) bookingCheckIn!: string | null;
  @Column('text', { nullable: true }) bookingCheckOut!: string | null;
  @Column('jsonb', { nullable: true }) bookingOpeningHours!: OpeningHours | null;
  @Column('integer', { nullable: true }) bookingSlotMinutes!: number | null;
  @Column('integer', { nullable: true }) bookingHorizonDays!: number | null;
  @Column('float8', { nullable: true }) bookingDepositPercent!: number | null;
  @Column('jsonb', { nullable: true }) bookingCancellation!: CancellationPolicy | null;
  @Column('text', { nullable: true }) pricingStrategy!: PricingStrategy | null;
  @Column('boolean') reassign!: boolean;

  @Column({ type: 'timestamptz', insert: false, select: false }) updatedAt?: Date;
}

export type Product = Omit<ProductEntity, 'updatedAt'>;

/** What a message calls a product. */
export function labelOf({ id, name, sku }: Pick<Product, 'id' | 'name' | 'sku'>): string {
  return name ?? sku ?? id;
}
