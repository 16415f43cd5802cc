import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

/** Joins one booking product or pool to one channel. It is changed under that product's lock. */
@Entity('calendars')
export class Calendar {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') productId!: string;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) importUrl!: string | null;
  @Column('boolean') ignoreBlocks!: boolean;
  @Column('text') exportToken!: string;
  /** When the latest fetch that counted began. An answer to an earlier one is out of date. */
  @Column('timestamptz', { nullable: true }) lastFetchedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) lastSyncedAt!: Date | null;
  @Column('text', { nullable: true }) lastError!: string | null;
  @Column('text', { array: true }) lastWarnings!: string[];
  @Column('timestamptz', { nullable: true }) failingSince!: Date | null;
  @Column('boolean') isFailureTold!: boolean;
  /** How many times running the feed has had no events. */
  @Column('integer') emptyFeeds!: number;
  @CreatedAtColumn() createdAt!: Date;
}

/** Of a calendar whose feed has nothing against it. */
export const HEALTHY = {
  lastError: null,
  lastWarnings: [],
  failingSince: null,
  isFailureTold: false,
  emptyFeeds: 0,
} satisfies Partial<Calendar>;
