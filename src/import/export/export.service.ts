import { Injectable } from '@nestjs/common';
import { Database, PlatformSettings, type ReportProgress } from '../../platform/index.js';
import { CategoryTree } from '../category-tree.js';
import { allCategories, allProperties } from '../entries.queries.js';
import type { ExportOptions } from '../import.dto.js';
import { Money } from '../values/money.js';
import { ExportColumns } from './export-columns.js';
import { csvFile, workbookFile } from './export-files.js';
import * as queries from './export.queries.js';
import type { ExportRow } from './export.queries.js';

@Injectable()
export class ExportService {
  constructor(
    private readonly db: Database,
    private readonly settings: PlatformSettings,
  ) {}

  /** Hands `write` the catalogue of one instant, piece by piece, and returns the number of products. */
  export(
    options: ExportOptions,
    write: (piece: Buffer) => Promise<void>,
    onProgress?: ReportProgress,
  ): Promise<number> {
    const { SHOP_CURRENCY: currency } = this.settings;
    // It locks no rows, so it can't deadlock and run twice.
    return this.db.transaction(async () => {
      await this.db.query(queries.useOneSnapshot);
      const { total, unused } = await this.db.one(queries.census);
      const columns = new ExportColumns({
        ...options,
        unused,
        categories: new CategoryTree(await this.db.query(allCategories)),
        properties: await this.db.query(allProperties),
      });
      await this.db.query(queries.openProducts, currency);
      const fileOf = options.format === 'xlsx' ? workbookFile : csvFile;
      for await (const piece of fileOf(columns, this.batches(total, onProgress), {
        ...options,
        money: new Money(currency),
      }))
        await write(piece);
      return total;
    });
  }

  private async *batches(total: number, onProgress?: ReportProgress): AsyncGenerator<ExportRow[]> {
    for (let done = 0; done < total; onProgress?.(done, total)) {
      const rows = await this.db.query(queries.nextProducts);
      done += rows.length;
      yield rows;
    }
  }
}
