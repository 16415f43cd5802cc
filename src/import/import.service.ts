import { Injectable } from '@nestjs/common';
import { TaxCategories } from '../catalog/index.js';
import {
  Database,
  isProblem,
  PlatformSettings,
  type ReportProgress,
  RestartTransaction,
  violatedConstraint,
} from '../platform/index.js';
import { allProductKeys, allProperties } from './entries.queries.js';
import type { ImportOptions } from './import.dto.js';
import type { ImportPreview, ImportReport } from './import.view.js';
import { previewOf, reportOf } from './outcomes.js';
import { PictureImports } from './pictures/picture-imports.js';
import { ImportPlanner, type Plan } from './planning/import-planner.js';
import { readSheet } from './read-sheet.js';
import { PropertyNames } from './reading/property-names.js';
import type { Sheet } from './reading/sheet.js';
import { Money } from './values/money.js';
import { idsToLock, ImportGuard } from './writing/import-guard.js';
import { ImportWriter } from './writing/import-writer.js';

/** About how much of an import's time has passed when each stage ends. */
const [READ, CHECKED] = [0.1, 0.2];

/** Another request took one of these after the plan was made. A new plan will know of it. */
const CONTESTED = /^products_(sku_unique|slug_unique|pkey)$|_fkey$/;

@Injectable()
export class ImportService {
  constructor(
    private readonly db: Database,
    private readonly planner: ImportPlanner,
    private readonly guard: ImportGuard,
    private readonly writer: ImportWriter,
    private readonly pictures: PictureImports,
    private readonly taxCategories: TaxCategories,
    private readonly settings: PlatformSettings,
  ) {}

  /** Imports a file whole, or refuses it with all its faults. */
  async import(
    file: Buffer,
    options: ImportOptions = {},
    onProgress: ReportProgress = () => undefined,
  ): Promise<ImportReport> {
    const sheet = await this.read(file, options);
    const reach = (share: number): void =>
      onProgress(Math.floor(share * sheet.rows.length), sheet.rows.length);
    reach(READ);
    return options.dry_run
      ? reportOf(sheet, await this.rehearse(sheet), true)
      : this.apply(sheet, options, reach);
  }

  /** A dry run that tells of a file's columns and faults together. Only a file that can't be read is refused. */
  async preview(file: Buffer, options: ImportOptions = {}): Promise<ImportPreview> {
    const sheet = await this.read(file, options);
    const plan = await this.rehearse(sheet).catch((error: unknown) => {
      if (isProblem(error, 'import_refused') && sheet.columns.faults.list().length > 0) return null;
      throw error;
    });
    return previewOf(sheet, plan);
  }

  private async read(file: Buffer, options: ImportOptions): Promise<Sheet> {
    return readSheet(file, options, {
      money: new Money(this.settings.SHOP_CURRENCY),
      timeZone: this.settings.SHOP_TIME_ZONE,
      properties: new PropertyNames(await this.db.query(allProperties)),
      taxCategories: await this.taxCategories.all(),
      products: (...entries) => this.db.query(allProductKeys, ...entries),
    });
  }

  private apply(
    sheet: Sheet,
    { images }: ImportOptions,
    reach: (share: number) => void,
  ): Promise<ImportReport> {
    let tries = 0;
    return this.db.transaction(
      async () => {
        // Two imports at once would each make the categories that both name.
        await this.db.lock('import');
        const plan = await this.lockedPlan(sheet, ++tries > 1);
        await this.guard.check(plan.changes, sheet.columns.faults);
        reach(CHECKED);
        try {
          await this.writer.write(plan, (share) => reach(CHECKED + share * (1 - CHECKED)));
          const fetching = images
            ? await this.pictures.queue([...plan.changes, ...plan.unchanged])
            : undefined;
          return reportOf(sheet, plan, false, fetching);
        } catch (error) {
          throw CONTESTED.test(violatedConstraint(error) ?? '') ? new RestartTransaction() : error;
        }
      },
      { patient: true },
    );
  }

  /**
   * Plans before any product is locked, and again once those that differ are, so that a sale or an edit in
   * between is never lost. In a busy shop ever more rows could come to differ, so a second try locks them all.
   */
  private async lockedPlan(sheet: Sheet, locksAll: boolean): Promise<Plan> {
    const first = await this.planner.plan(sheet);
    const ids = idsToLock(locksAll ? [...first.changes, ...first.unchanged] : first.changes);
    if (ids.size === 0) return first;
    await this.guard.lock(ids);
    const plan = await this.planner.plan(sheet);
    if ([...idsToLock(plan.changes)].some((id) => !ids.has(id))) throw new RestartTransaction();
    return plan;
  }

  private async rehearse(sheet: Sheet): Promise<Plan> {
    const plan = await this.planner.plan(sheet);
    await this.db.transaction(() =>
      this.db.rehearse(() => this.guard.check(plan.changes, sheet.columns.faults)),
    );
    return plan;
  }
}
