import { invalid, Problem } from '../../platform/index.js';
import { type Order, type OrderLine, type Shipment, shippedUnits } from '../order.js';
import type { NewShipmentDto } from './shipments.dto.js';

/** What goes into the next parcel: what is asked for, or else all that is left. Nothing ships twice. */
export function parcelOf(order: Order, asked: NewShipmentDto['items']): Shipment['items'] {
  const leftOf = (line: OrderLine): number => line.quantity - shippedUnits(order, line);
  if (!asked) {
    const shippable = order.lines.filter(({ requiresShipping }) => requiresShipping);
    if (shippable.length === 0)
      throw invalid('items', 'would be empty, since nothing in this order requires shipping');
    const rest = shippable
      .map((line) => ({ lineId: line.id, quantity: leftOf(line) }))
      .filter(({ quantity }) => quantity > 0);
    if (rest.length === 0)
      throw new Problem('already_shipped', `All of order ${order.number} has been shipped.`);
    return rest;
  }

  const quantities = new Map<string, number>();
  for (const [index, { item_id: id, quantity }] of asked.entries()) {
    const line = order.lines.find((candidate) => candidate.id === id);
    if (!line) throw invalid(`items.${index}.item_id`, "must be the id of one of the order's items");
    if (!line.requiresShipping)
      throw invalid(`items.${index}.item_id`, `is ${line.name}, which doesn't require shipping`);
    const [total, left] = [(quantities.get(id) ?? 0) + quantity, leftOf(line)];
    if (total > line.quantity)
      throw invalid(
        `items.${index}.quantity`,
        `makes ${total} of ${line.name}, and the order has ${line.quantity}`,
      );
    if (total > left) {
      const detail = `Of ${line.name}, ${left} of ${line.quantity} ${left === 1 ? 'is' : 'are'} left to ship.`;
      throw new Problem('already_shipped', detail, { item_id: id, left });
    }
    quantities.set(id, total);
  }
  return [...quantities].map(([lineId, quantity]) => ({ lineId, quantity }));
}
