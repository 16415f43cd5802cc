import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../../platform/index.js';
import type { Shipment } from '../order.js';

export const ShipmentView = z
  .object({
    id: Uuid,
    items: z.array(z.object({ item_id: Uuid, quantity: z.int() })),
    carrier: z.string().nullable(),
    tracking_number: z.string().nullable(),
    tracking_url: z.string().nullable(),
    created_at: Timestamp,
  })
  .meta({ id: 'Shipment' });
export type ShipmentView = z.output<typeof ShipmentView>;

export function shipmentView({
  id,
  items,
  carrier,
  trackingNumber,
  trackingUrl,
  createdAt,
}: Shipment): ShipmentView {
  return {
    id,
    items: items.map(({ lineId, quantity }) => ({ item_id: lineId, quantity })),
    carrier,
    tracking_number: trackingNumber,
    tracking_url: trackingUrl,
    created_at: iso(createdAt),
  };
}
