import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

@Entity('tokens')
export class Token {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') userId!: string;
  /** @internal */
  @Column('bytea') hash!: Buffer;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('timestamptz') expiresAt!: Date;
  @CreatedAtColumn() createdAt!: Date;
}
