import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../../../platform/index.js';

@Entity('blackouts')
export class Blackout {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') productId!: string;
  @Column('timestamptz') startsAt!: Date;
  @Column('timestamptz') endsAt!: Date;
  @Column('text', { nullable: true }) note!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}
