import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../platform/index.js';
import type { PropertyType } from '../rules/property-rules.js';

@Entity('properties')
export class Property {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') name!: string;
  @Column('text') slug!: string;
  @Column('text') type!: PropertyType;
  @CreatedAtColumn() createdAt!: Date;
}
