import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { Database, Doctor, type Finding, Metrics } from '../platform/index.js';
import { Calendar } from './calendar.entity.js';

/** Whether every channel's stays are coming in. */
@Injectable()
export class CalendarChecks {
  constructor(
    private readonly db: Database,
    doctor: Doctor,
    metrics: Metrics,
  ) {
    doctor.add(() => this.failing());
    metrics.gauge({ name: 'calendars_failing', help: 'Calendars whose last sync failed' }, async () => [
      { value: (await this.failing()).length },
    ]);
  }

  private async failing(): Promise<Finding[]> {
    const calendars = await this.db
      .repository(Calendar)
      .find({ where: { lastError: Not(IsNull()) }, order: { seq: 'ASC' } });
    return calendars.map(({ id, name, lastError }) => ({
      code: 'calendar_failing',
      severity: 'warning',
      message: `The calendar ${name} (${id}) isn't syncing, so what that channel sells can be sold here too. ${lastError ?? ''}`,
      setting: null,
      fix: "Copy the feed's address from the channel again, and set it as the calendar's import_url.",
    }));
  }
}
