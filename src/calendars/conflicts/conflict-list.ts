import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Database, decodeCursor, type Page, toPage } from '../../platform/index.js';
import type { ConflictQuery } from '../calendars.dto.js';
import { type Conflict, countConflicts, listConflicts } from './conflicts.queries.js';

@Injectable()
export class ConflictList {
  constructor(private readonly db: Database) {}

  async list(query: ConflictQuery): Promise<Page<Conflict>> {
    const filter = [query.product_id ?? null, query.calendar_id ?? null] as const;
    const after = decodeCursor(query.cursor, z.int()) ?? 0;
    const total = query.with_total ? (await this.db.one(countConflicts, ...filter)).total : undefined;
    const rows = await this.db.query(listConflicts, ...filter, after, query.limit + 1);
    return toPage(rows, query.limit, ({ seq }) => seq, total);
  }
}
