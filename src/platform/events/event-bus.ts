import { Injectable } from '@nestjs/common';

type EventClass<Event> = new (...args: never[]) => Event;
type Listener<Event> = (event: Event) => Promise<void> | void;

/**
 * How a lower module tells a higher one what happened. Listeners are awaited in turn, inside the
 * emitter's transaction, so one that fails rolls it back.
 */
@Injectable()
export class EventBus {
  private readonly listeners = new Map<unknown, Listener<never>[]>();

  on<Event extends object>(type: EventClass<Event>, listener: Listener<Event>): void {
    this.listeners.set(type, [...(this.listeners.get(type) ?? []), listener]);
  }

  async emit(event: object): Promise<void> {
    for (const listener of this.listeners.get(event.constructor) ?? []) await listener(event as never);
  }
}
