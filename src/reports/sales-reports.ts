import { Injectable } from '@nestjs/common';
import { Database, PlatformSettings, toDate } from '../platform/index.js';
import type { Report } from './report.js';
import { periodOf, reportDates } from './report-dates.js';
import type { ReportQuery, SalesQuery } from './reports.dto.js';
import { SalesRow, TaxRow } from './reports.view.js';
import { salesByPeriod, salesByProduct, taxesByRate } from './sales.queries.js';

/** Adds up the journal that orders keep. */
@Injectable()
export class SalesReports {
  constructor(
    private readonly db: Database,
    private readonly settings: PlatformSettings,
  ) {}

  async sales(query: SalesQuery): Promise<Report<SalesRow>> {
    const [{ by }, timeZone] = [query, this.settings.SHOP_TIME_ZONE];
    const { from, until, dates } = reportDates(query, timeZone);
    const rows = await (by === 'product'
      ? this.db.query(salesByProduct, from, until)
      : this.db.query(
          salesByPeriod,
          from,
          until,
          dates.map((date) => periodOf(date, by)),
          dates.map((date) => toDate(date, timeZone)),
        ));
    const unused = by === 'product' ? ['period'] : ['product_id', 'name', 'sku'];
    return {
      name: 'sales',
      columns: SalesRow.keyof().options.filter((column) => !unused.includes(column)),
      rows,
    };
  }

  async taxes(query: ReportQuery): Promise<Report<TaxRow>> {
    const { from, until } = reportDates(query, this.settings.SHOP_TIME_ZONE);
    return {
      name: 'taxes',
      columns: TaxRow.keyof().options,
      rows: await this.db.query(taxesByRate, from, until),
    };
  }
}
