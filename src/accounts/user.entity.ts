import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';
import type { Role } from './permissions.js';

@Entity('users')
export class User {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') email!: string;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text') role!: Role;
  /** @internal */
  @Column('text') passwordHash!: string;
  @Column('boolean') disabled!: boolean;
  @CreatedAtColumn() createdAt!: Date;
}
