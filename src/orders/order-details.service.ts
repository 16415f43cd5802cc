import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { type AddressCopy, completeFields } from '../addresses/index.js';
import { type Actor, invalid } from '../platform/index.js';
import type { Order } from './order.js';
import { OrderStore } from './order-store.js';
import type { OrderChanges } from './orders.dto.js';

const SHOWN = {
  name: 'name',
  email: 'email',
  phone: 'phone',
  shippingAddress: 'shipping address',
  billingAddress: 'billing address',
} as const;

/** Corrects who an order is for. No price changes. */
@Injectable()
export class OrderDetailsService {
  constructor(private readonly store: OrderStore) {}

  update(id: string, changes: OrderChanges, actor: Actor): Promise<Order> {
    return this.store.change(id, async (order) => {
      const edited = withChanges(order, changes);
      await this.store.saveDetails(edited);
      const fields = (Object.keys(SHOWN) as (keyof typeof SHOWN)[]).filter(
        (field) => !isDeepStrictEqual(order[field], edited[field]),
      );
      const note = `Changed the ${new Intl.ListFormat('en-GB').format(fields.map((field) => SHOWN[field]))}.`;
      const current = fields.length > 0 ? await this.store.transition(order, 'edit', { note, actor }) : order;
      return edited.staffNote === order.staffNote
        ? current
        : this.store.transition(current, 'note', { actor });
    });
  }
}

function withChanges(order: Order, changes: OrderChanges): Order {
  const {
    name = order.name,
    phone = order.phone,
    email = order.email,
    staff_note: staffNote = order.staffNote,
  } = changes;
  return {
    ...order,
    name,
    phone,
    email: email ?? '',
    staffNote: staffNote || null,
    shippingAddress: corrected(order.shippingAddress, changes, 'shipping_address'),
    billingAddress: corrected(order.billingAddress, changes, 'billing_address'),
  };
}

function corrected(
  old: AddressCopy | null,
  changes: OrderChanges,
  field: 'shipping_address' | 'billing_address',
): AddressCopy | null {
  const given = changes[field];
  if (!given) return old;
  const address = completeFields(given, old ?? undefined);
  if (!old?.country_code || address.country_code === old.country_code) return address;
  throw invalid(
    `${field}.country_code`,
    `must stay ${old.country_code}, since the order's tax and shipping went by it`,
  );
}
