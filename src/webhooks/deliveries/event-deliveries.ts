import { Injectable } from '@nestjs/common';
import { ConflictsFound, conflictView } from '../../calendars/index.js';
import {
  ClaimsExpired,
  ClaimsReassigned,
  claimView,
  StockChanged,
  stockEntryView,
} from '../../catalog/index.js';
import { FileCreated, FileDeleted, FileViews } from '../../files/index.js';
import { OrderChanged, orderView } from '../../orders/index.js';
import { Database, EventBus, iso } from '../../platform/index.js';
import type { WebhookEvent } from '../webhook.entity.js';
import { queueDeliveries } from './deliveries.queries.js';

type Message = readonly [type: WebhookEvent, data: object];

/** Queues the other modules' events in the transaction that causes them, so only what commits is ever sent. */
@Injectable()
export class EventDeliveries {
  constructor(
    private readonly db: Database,
    events: EventBus,
    files: FileViews,
  ) {
    events.on(OrderChanged, ({ events: types, order }) =>
      this.queue(types.map((type) => [type, orderView(order)])),
    );
    events.on(StockChanged, ({ entries }) =>
      this.queue(entries.map((entry) => ['stock.changed', stockEntryView(entry)])),
    );
    events.on(ClaimsExpired, ({ claims }) =>
      this.queue(claims.map((claim) => ['claim.expired', claimView(claim)])),
    );
    events.on(ClaimsReassigned, ({ claims }) =>
      this.queue(
        claims.map((claim) => [
          'claim.reassigned',
          { ...claimView(claim), previous_product_id: claim.previousProductId },
        ]),
      ),
    );
    events.on(ConflictsFound, ({ conflicts }) =>
      this.queue(conflicts.map((conflict) => ['calendar.conflict', conflictView(conflict)])),
    );
    events.on(FileCreated, ({ file }) => this.queue([['file.created', files.of(file)]]));
    events.on(FileDeleted, ({ file }) => this.queue([['file.deleted', files.of(file)]]));
  }

  private queue(messages: readonly Message[]): void {
    if (messages.length === 0) return;
    const timestamp = iso(Date.now());
    this.db.defer(
      queueDeliveries,
      messages.map(([type]) => type),
      messages.map(([type, data]) => JSON.stringify({ type, timestamp, data })),
    );
  }
}
