import { Column, Entity } from 'typeorm';
import {
  CreatedAtColumn,
  IdColumn,
  type LoggedAttempt,
  type MessageStatus,
  SeqColumn,
} from '../../platform/index.js';
import type { WebhookEvent } from '../webhook.entity.js';

/** It has either an answer or an `error`. */
export interface Attempt extends LoggedAttempt {
  readonly responseStatus: number | null;
  readonly responseBody: string | null;
  readonly error: string | null;
}

/** One event on its way to one webhook. */
@Entity('webhook_deliveries')
export class Delivery {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid') webhookId!: string;
  @Column('text') event!: WebhookEvent;
  @Column('text') body!: string;
  @Column('text') status!: MessageStatus;
  @Column('jsonb') attempts!: Attempt[];
  @Column('timestamptz', { nullable: true }) nextAttemptAt!: Date | null;
  @CreatedAtColumn() createdAt!: Date;
}
