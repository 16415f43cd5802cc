import { Injectable } from '@nestjs/common';
import { Database, PlatformSettings, RestartTransaction, violatedConstraint } from '../platform/index.js';
import { allProperties } from './entries.queries.js';
import type { ImportOptions } from './import.dto.js';
import type { ImportReport } from './import.view.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';
import { ImportPlanner, type Plan } from './planning/import-planner.js';
import { readSheet, type Sheet } from './reading/sheet.js';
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
    private readonly settings: PlatformSettings,
  ) {}

  /** Imports a CSV file whole, or refuses it with all its faults. */
  async import(
    file: Buffer,
    options: ImportOptions = {},
    onProgress: (done: number, total: number) => void = () => undefined,
  ): Promise<ImportReport> {
    if (file.length > MAX_FILE_BYTES) throw tooLarge();
    const sheet = await readSheet(file, options, {
      money: new Money(this.settings.SHOP_CURRENCY),
      timeZone: this.settings.SHOP_TIME_ZONE,
      properties: await this.db.query(allProperties),
    });
    const reach = (share: number): void =>
      onProgress(Math.floor(share * sheet.rows.length), sheet.rows.length);
    reach(READ);
    return options.dry_run ? this.rehearse(sheet) : this.apply(sheet, reach);
  }

  private apply(sheet: Sheet, reach: (share: number) => void): Promise<ImportReport> {
    let tries = 0;
    return this.db.transaction(
      async () => {
        // Two imports at once would each make the categories that both name.
        await this.db.lock('import');
        const plan = await this.lockedPlan(sheet, ++tries > 1);
        await this.guard.check(plan.changes, sheet.faults);
        reach(CHECKED);
        await this.writer
          .write(plan, (share) => reach(CHECKED + share * (1 - CHECKED)))
          .catch((error: unknown) => {
            throw CONTESTED.test(violatedConstraint(error) ?? '') ? new RestartTransaction() : error;
          });
        return reportOf(sheet, plan, false);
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

  private async rehearse(sheet: Sheet): Promise<ImportReport> {
    const plan = await this.planner.plan(sheet);
    await this.db.transaction(() => this.db.rehearse(() => this.guard.check(plan.changes, sheet.faults)));
    return reportOf(sheet, plan, true);
  }
}

function reportOf({ columns, ignored }: Sheet, plan: Plan, isDryRun: boolean): ImportReport {
  const updated = plan.changes.filter(({ stored }) => stored).length;
  return {
    created: plan.changes.length - updated,
    updated,
    unchanged: plan.unchanged.length,
    errors: [],
    dry_run: isDryRun,
    new_categories: plan.categories.added.map(({ id }) => plan.categories.pathOf(id)),
    new_properties: plan.newProperties.map(({ slug }) => slug),
    columns: [
      ...columns.map(({ header, field }) => ({ header, field })),
      ...ignored.map((header) => ({ header, field: null })),
    ],
  };
}
