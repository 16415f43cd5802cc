import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { type Actor, Database, epochMs, statement } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import { afterTransition } from '../order-transitions.js';
import type { Shipment } from '../order.js';
import { parcelOf } from './parcel.js';
import type { NewShipmentDto } from './shipments.dto.js';

const insertShipment = statement<[orderId: string, shipment: string], { createdAt: number }>(`
  INSERT INTO shipments (order_id, id, items, carrier, tracking_number, tracking_url)
  SELECT $1, * FROM json_to_record($2) AS (id uuid, items jsonb, carrier text, "trackingNumber" text, "trackingUrl" text)
  RETURNING ${epochMs('created_at')} AS "createdAt"`);

@Injectable()
export class ShipmentsService {
  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
  ) {}

  create(orderId: string, request: NewShipmentDto, actor: Actor): Promise<Shipment> {
    const {
      carrier = null,
      tracking_number: trackingNumber = null,
      tracking_url: trackingUrl = null,
    } = request;
    return this.store.change(orderId, async (order) => {
      afterTransition(order, 'ship');
      const shipment = {
        id: randomUUID(),
        items: parcelOf(order, request.items),
        carrier,
        trackingNumber,
        trackingUrl,
      };
      const { createdAt } = await this.db.one(insertShipment, orderId, JSON.stringify(shipment));
      const note = [carrier, trackingNumber].join(' ').trim();
      await this.store.transition(order, 'ship', { note, actor, notify: request.notify });
      return { ...shipment, createdAt };
    });
  }
}
