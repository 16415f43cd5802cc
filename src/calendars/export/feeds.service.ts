import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { ClosedPeriods } from '../../catalog/index.js';
import { Database, Problem } from '../../platform/index.js';
import { Calendar } from '../calendar.entity.js';
import { calendarFile } from './calendar-file.js';

/** Writes the feeds that channels read. They say when nothing is free, and never why or for whom. */
@Injectable()
export class FeedsService {
  constructor(
    private readonly db: Database,
    private readonly closed: ClosedPeriods,
  ) {}

  async read(exportToken: string): Promise<{ text: string; etag: string }> {
    const calendar = await this.db.repository(Calendar).findOneBy({ exportToken });
    if (!calendar)
      throw new Problem('calendar_not_found', 'No calendar has this address. It may have been replaced.');
    const { isByDate, periods } = await this.closed.of(calendar.productId, calendar.id);
    const text = await calendarFile(
      periods.map((period) => ({
        ...period,
        isByDate,
        // By its start alone, so that a stay which is extended keeps it.
        uid: `${digestOf(`${calendar.id} ${period.from}`)}@holdfast`,
        summary: 'Not available',
        stamp: calendar.createdAt,
      })),
    );
    return { text, etag: digestOf(text) };
  }
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
