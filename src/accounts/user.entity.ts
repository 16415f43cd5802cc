import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

export const ROLES = ['admin', 'customer'] as const;
type Role = (typeof ROLES)[number];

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
