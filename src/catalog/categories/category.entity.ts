import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../platform/index.js';

@Entity('categories')
export class Category {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid', { nullable: true }) parentId!: string | null;
  @Column('text') name!: string;
  @Column('text') slug!: string;
  @CreatedAtColumn() createdAt!: Date;
}
