import { Injectable } from '@nestjs/common';
import { Database, PlatformSettings } from '../../platform/index.js';
import { CategoryTree } from '../category-tree.js';
import { allCategories, allProperties } from '../entries.queries.js';
import type { ExportOptions } from '../import.dto.js';
import { Money } from '../values/money.js';
import { ExportColumns } from './export-columns.js';
import * as queries from './export.queries.js';

/** Space at a cell's end is lost outside quotes, and a spreadsheet that divides at other marks may find a formula. */
const NEEDS_QUOTES = /\s$|[\r\n]|[,;\t] *[=+\-@]/;

@Injectable()
export class ExportService {
  constructor(
    private readonly db: Database,
    private readonly settings: PlatformSettings,
  ) {}

  /** Hands `write` the catalogue of one instant as CSV, piece by piece, and returns the number of products. */
  async export(
    options: ExportOptions,
    write: (csv: string) => Promise<void>,
    onProgress: (done: number, total: number) => void = () => undefined,
  ): Promise<number> {
    const { stringify } = await import('csv-stringify/sync');
    const dialect = { delimiter: options.delimiter, quoted_match: NEEDS_QUOTES };
    const { SHOP_CURRENCY: currency } = this.settings;
    // It locks no rows, so it can't deadlock and run twice.
    return this.db.transaction(async () => {
      await this.db.query(queries.useOneSnapshot);
      const { total, unused } = await this.db.one(queries.census);
      const columns = new ExportColumns({
        ...options,
        unused,
        money: new Money(currency),
        categories: new CategoryTree(await this.db.query(allCategories)),
        propertySlugs: (await this.db.query(allProperties)).map(({ slug }) => slug),
      });
      await write(stringify([columns.headers], dialect));
      await this.db.query(queries.openProducts, currency);
      for (let done = 0; done < total;) {
        const records = (await this.db.query(queries.nextProducts)).map((row) => columns.cellsOf(row));
        await write(stringify(records, dialect));
        onProgress((done += records.length), total);
      }
      return total;
    });
  }
}
