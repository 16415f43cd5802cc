import { Column, Entity } from 'typeorm';
import {
  CreatedAtColumn,
  IdColumn,
  type LoggedAttempt,
  type MessageStatus,
  SeqColumn,
} from '../platform/index.js';
import type { Template } from './mails.js';

/** It has the server's `response`, an `error`, or both. */
export interface Attempt extends LoggedAttempt {
  readonly response: string | null;
  readonly error: string | null;
}

/** One mail on its way to one address. */
@Entity('emails')
export class QueuedEmail {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') template!: Template;
  @Column('text') recipient!: string;
  @Column('uuid', { nullable: true }) orderId!: string | null;
  @Column('boolean') isLimited!: boolean;
  @Column('uuid') messageId!: string;
  /** Null until it has been rendered. */
  @Column('text', { nullable: true }) subject!: string | null;
  @Column('text') status!: MessageStatus;
  @Column('jsonb') attempts!: Attempt[];
  @Column('timestamptz', { nullable: true }) nextAttemptAt!: Date | null;
  @CreatedAtColumn() createdAt!: Date;
}
