import type { INestApplicationContext } from '@nestjs/common';
import type { Temporal } from 'temporal-polyfill';
import { dateAt } from '../../catalog/index.js';
import { type Actor, decimalsOf, PlatformSettings, toDate } from '../../platform/index.js';

/** What every part of the demo needs. Days count from the shop's today, which is day 0. */
export class DemoContext {
  private readonly settings: PlatformSettings;
  private readonly today: Temporal.PlainDate;

  constructor(
    readonly app: INestApplicationContext,
    readonly admin: Actor,
    readonly now: number,
  ) {
    this.settings = app.get(PlatformSettings);
    this.today = dateAt(now, this.settings.SHOP_TIME_ZONE);
  }

  date(day: number): Temporal.PlainDate {
    return this.today.add({ days: day });
  }

  /** The instant at which the shop's clocks show this time. */
  at(day: number, hour: number, minute = 0): number {
    return Number(toDate(this.date(day).toPlainDateTime({ hour, minute }), this.settings.SHOP_TIME_ZONE));
  }

  /** 12000 gives 120.00 USD, 120.000 KWD and 12000 JPY. */
  money(cents: number): number {
    return decimalsOf(this.settings.SHOP_CURRENCY) === 3 ? cents * 10 : cents;
  }
}
