import { Column, Entity } from 'typeorm';
import { ORDER_EVENTS } from '../orders/index.js';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

export const WEBHOOK_EVENTS = [
  ...ORDER_EVENTS,
  'claim.expired',
  'claim.reassigned',
  'stock.changed',
  'file.created',
  'file.deleted',
  'calendar.conflict',
] as const;
export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number];

@Entity('webhooks')
export class Webhook {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') url!: string;
  @Column('text', { array: true }) events!: WebhookEvent[];
  @Column('text') secret!: string;
  @Column('boolean') isActive!: boolean;
  @Column('timestamptz', { nullable: true }) pausedUntil!: Date | null;
  @CreatedAtColumn() createdAt!: Date;
}
