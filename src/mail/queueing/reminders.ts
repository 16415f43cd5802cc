import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type Order, OrdersService } from '../../orders/index.js';
import { Clock, Database, iso, Scheduler, statement, StoredValues } from '../../platform/index.js';
import { MailSettings } from '../mail.settings.js';
import { MailQueue } from './mail-queue.js';
import { ownOrder } from './order-mails.js';

const BATCH = 50;

/** Each order's next arrival that is near. Arrivals within a day of one that has had its reminder need none. */
const takeDue = statement<[hours: number, since: Date, limit: number], { orderId: string; arrivesAt: Date }>(`
  INSERT INTO reminders (order_id, arrives_at)
  SELECT o.id, min(line.starts_at)
  FROM claims c JOIN order_items line ON line.id = c.line_id AND line.starts_at = lower(c.busy) JOIN orders o ON o.id = line.order_id
  WHERE c.status = 'confirmed' AND c.checked_in_at IS NULL AND o.status IN ('confirmed', 'completed') AND o.email <> ''
    AND lower(c.busy) > now() AND lower(c.busy) <= now() + make_interval(hours => $1)
    AND greatest(o.created_at, line.starts_at - make_interval(hours => $1)) >= $2
    AND NOT EXISTS (SELECT FROM reminders r WHERE r.order_id = o.id
      AND r.arrives_at > line.starts_at - interval '24 hours' AND r.arrives_at < line.starts_at + interval '24 hours')
  GROUP BY o.id LIMIT $3
  ON CONFLICT DO NOTHING RETURNING order_id AS "orderId", arrives_at AS "arrivesAt"`);

const skipDue = statement<[orderId: string, arrivals: Date[], hours: number]>(`
  INSERT INTO reminders (order_id, arrives_at) SELECT $1, arrival FROM unnest($2::timestamptz[]) AS arrival
  WHERE arrival <= now() + make_interval(hours => $3) ON CONFLICT DO NOTHING`);

const forgetPast = statement<[]>(`DELETE FROM reminders WHERE arrives_at < now() - interval '24 hours'`);

/** Tells guests that their arrival is near, once however many instances look. */
@Injectable()
export class Reminders implements OnApplicationBootstrap {
  private readonly hours: number;
  /** When reminders were first on. One that fell due before is never sent. */
  private since?: Date;

  constructor(
    private readonly db: Database,
    private readonly queue: MailQueue,
    private readonly orders: OrdersService,
    private readonly stored: StoredValues,
    private readonly clock: Clock,
    settings: MailSettings,
    scheduler: Scheduler,
  ) {
    this.hours = settings.SMTP_URL ? settings.MAIL_REMINDER_HOURS : 0;
    if (this.hours === 0) return;
    scheduler.add('queue-reminders', settings.MAIL_SWEEP_CRON, () => this.queueDue());
    scheduler.add('forget-reminders', '47 3 * * *', () => db.query(forgetPast));
  }

  async onApplicationBootstrap(): Promise<void> {
    if (this.hours > 0)
      this.since = new Date(await this.stored.keepFirst('reminders_since', iso(await this.clock.now())));
  }

  /** For an order that staff have kept quiet, and that would otherwise get its reminder a moment later. */
  async skipDue({ id, lines }: Order): Promise<void> {
    const arrivals = lines.flatMap(({ from }) => (from === null ? [] : new Date(from)));
    if (this.hours > 0 && arrivals.length > 0) await this.db.query(skipDue, id, arrivals, this.hours);
  }

  private async queueDue(): Promise<void> {
    const { since } = this;
    while (since && (await this.db.transaction(() => this.queueBatch(since))) === BATCH);
  }

  private async queueBatch(since: Date): Promise<number> {
    const due = await this.db.query(takeDue, this.hours, since, BATCH);
    for (const { orderId, arrivesAt } of due) {
      const facts = { order: ownOrder(await this.orders.get(orderId)), expires_at: iso(arrivesAt) };
      await this.queue.add([{ template: 'arrival-reminder', facts }], { isLimited: true, client: null });
    }
    return due.length;
  }
}
