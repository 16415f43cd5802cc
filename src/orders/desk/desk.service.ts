import { Injectable } from '@nestjs/common';
import { AttendanceService, type DeskAction, GuestMoved } from '../../catalog/index.js';
import { type Actor, Database, EventBus } from '../../platform/index.js';
import { OrderStore } from '../order-store.js';
import type { ActionDto } from '../orders.dto.js';
import { BookingList } from './booking-list.js';
import type { Booking } from './bookings.queries.js';

/** Checks guests in and out, and tells their orders' histories who did. No price changes. */
@Injectable()
export class DeskService {
  constructor(
    private readonly db: Database,
    private readonly bookings: BookingList,
    private readonly attendance: AttendanceService,
    private readonly store: OrderStore,
    events: EventBus,
  ) {
    events.on(GuestMoved, async ({ reference, note, actor }) => {
      if (reference?.type === 'order') await store.annotate(reference.id, 'moved', { note, actor });
    });
  }

  async act(id: string, action: DeskAction, { note, actor }: ActionDto & { actor: Actor }): Promise<Booking> {
    const { order } = await this.bookings.get(id);
    const apply = async (): Promise<Booking> => {
      await this.attendance.apply(id, action);
      return this.bookings.get(id);
    };
    if (!order) return this.db.transaction(apply);
    return this.store.change(order.id, async (locked) => {
      const booking = await apply();
      const subject =
        action === 'undo' ? `${booking.itemName} is ${booking.status} again.` : booking.itemName;
      await this.store.transition(locked, action, { note: note || subject, actor });
      return booking;
    });
  }
}
