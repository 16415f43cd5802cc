import { Injectable } from '@nestjs/common';
import { Database, PlatformSettings, RestartTransaction, violatedConstraint } from '../../platform/index.js';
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
const [READ, CHECKED, LOCKED] = [0.1, 0.2, 0.3];

/** Another request took one of these after the plan was made. A new plan will know of it. */
const CONTESTED = /^products_(sku_unique|slug_unique|pkey)$|_fkey$/;

/** Thrown to take back what the checks of a dry run did. */
class Rehearsed extends Error {}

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
    const { report, ids } = await this.check(sheet, options.dry_run ?? false);
    reach(CHECKED);
    if (report.dry_run || report.created + report.updated + report.new_properties.length === 0) return report;
    return this.apply(sheet, ids, (share) => reach(LOCKED + share * (1 - LOCKED)));
  }

  /** A first plan, made without locks. All that is kept of it is which products to lock. */
  private async check(sheet: Sheet, isDryRun: boolean): Promise<{ report: ImportReport; ids: Set<string> }> {
    const plan = await this.planner.plan(sheet);
    if (isDryRun) await this.rehearse(() => this.guard.check(plan.changes, sheet.faults));
    return { report: reportOf(sheet, plan, isDryRun), ids: new Set(idsToLock(plan.changes)) };
  }

  /** The plan that counts is made under the locks, so a sale or an edit in between is never lost. */
  private apply(sheet: Sheet, ids: Set<string>, onProgress: (share: number) => void): Promise<ImportReport> {
    return this.db.transaction(async () => {
      await this.db.lock('import');
      await this.guard.lock(ids);
      const plan = await this.planner.plan(sheet);
      const created = new Set(plan.changes.flatMap(({ stored, product }) => (stored ? [] : product.id)));
      if (idsToLock(plan.changes).some((id) => !ids.has(id) && !created.has(id))) {
        // More rows differ than did before. In a busy shop that could go on, so the next try locks them all.
        for (const id of idsToLock([...plan.changes, ...plan.unchanged])) ids.add(id);
        throw new RestartTransaction();
      }
      await this.guard.check(plan.changes, sheet.faults);
      await this.writer.write(plan, onProgress).catch((error: unknown) => {
        throw CONTESTED.test(violatedConstraint(error) ?? '') ? new RestartTransaction() : error;
      });
      return reportOf(sheet, plan, false);
    });
  }

  private async rehearse(work: () => Promise<void>): Promise<void> {
    const undone = async (): Promise<never> => {
      await work();
      throw new Rehearsed();
    };
    await this.db.transaction(() =>
      this.db.savepoint(undone).catch((error: unknown) => {
        if (!(error instanceof Rehearsed)) throw error;
      }),
    );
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
