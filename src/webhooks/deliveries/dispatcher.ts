import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Database, type Enqueue, InFlight, JobQueue, Scheduler } from '../../platform/index.js';
import { WebhooksSettings } from '../webhooks.settings.js';
import { WebhookSender } from './webhook-sender.js';
import { WAKE_TASK, webhooksWithDueDeliveries } from './deliveries.queries.js';

/** The most requests that one server has open to one webhook. */
const LANE_WIDTH = 4;

interface Lane {
  runners: number;
  /** Counts up with every wake, so that a runner can tell if one came while it was finding nothing. */
  wakes: number;
}

/**
 * Gives each webhook a lane of its own. A job only wakes the lane and returns, so a slow receiver holds up
 * neither the queue's workers nor other receivers. The table is the truth, and a sweep makes up for lost wakes.
 */
@Injectable()
export class Dispatcher implements OnModuleDestroy {
  /** Wakes a webhook's lane on some server, once the open transaction commits. */
  readonly wakeLater: Enqueue<string>;

  private readonly logger = new Logger(Dispatcher.name);
  private readonly lanes = new Map<string, Lane>();
  private readonly running = new InFlight();
  private isStopping = false;

  constructor(
    private readonly sender: WebhookSender,
    db: Database,
    queue: JobQueue,
    scheduler: Scheduler,
    settings: WebhooksSettings,
  ) {
    this.wakeLater = queue.define(WAKE_TASK, (webhookId: string) => {
      this.wake(webhookId);
      return Promise.resolve();
    });
    scheduler.add('sweep-webhook-deliveries', settings.WEBHOOK_SWEEP_CRON, async () => {
      for (const { id } of await db.query(webhooksWithDueDeliveries)) this.wake(id);
    });
  }

  /** Attempts that have begun are finished and recorded. */
  async onModuleDestroy(): Promise<void> {
    this.isStopping = true;
    await this.running.settled();
  }

  private wake(webhookId: string): void {
    if (this.isStopping) return;
    const lane = this.lanes.get(webhookId) ?? { runners: 0, wakes: 0 };
    this.lanes.set(webhookId, lane);
    lane.wakes++;
    if (lane.runners === LANE_WIDTH) return;
    this.running.add(this.run(webhookId, lane));
  }

  private async run(webhookId: string, lane: Lane): Promise<void> {
    lane.runners++;
    try {
      while (!this.isStopping) {
        const { wakes } = lane;
        const delivery = await this.sender.lease(webhookId);
        if (delivery) {
          // There may be more behind it, which shouldn't wait for this one's answer.
          this.wake(webhookId);
          await this.sender.deliver(delivery);
        } else if (lane.wakes === wakes) break;
      }
    } catch (err) {
      this.logger.error('Deliveries were interrupted, and the next sweep resumes them', {
        err,
        webhook_id: webhookId,
      });
    }
    if (--lane.runners === 0) this.lanes.delete(webhookId);
  }
}
