import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../platform/index.js';

@Entity('tax_rates')
export class TaxRate {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') name!: string;
  @Column('double precision') percent!: number;
  @Column('text') category!: string;
  @Column('text', { nullable: true }) countryCode!: string | null;
  @Column('text', { nullable: true }) region!: string | null;
  @Column('text', { nullable: true }) postalPrefix!: string | null;
  @Column('text', { array: true }) regionKeys!: string[];
  @Column('text') postalKey!: string;
  @Column('integer') layer!: number;
  @Column('date', { nullable: true }) fromDate!: string | null;
  @Column('date', { nullable: true }) untilDate!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}
