import { ChangePreview, type ImportPreview, type ImportReport } from './import.view.js';
import type { Change, Plan } from './planning/import-planner.js';
import { outlineOf, readingOf } from './reading/columns.js';
import type { Sheet } from './reading/sheet.js';

type Outcome = Pick<ImportReport, 'created' | 'updated' | 'unchanged' | 'new_categories' | 'new_properties'>;

const NOTHING: Outcome = { created: 0, updated: 0, unchanged: 0, new_categories: [], new_properties: [] };
const NONE_QUEUED = { queued: 0, import_id: null };
const LISTED_CHANGES = 100;

export function reportOf(
  sheet: Sheet,
  plan: Plan,
  isDryRun: boolean,
  fetching: Omit<ImportReport['images'], 'listed'> = NONE_QUEUED,
): ImportReport {
  return {
    format: sheet.format,
    ...outcomeOf(plan),
    errors: [],
    dry_run: isDryRun,
    ...readingOf(sheet.columns),
    images: { listed: countPictures(sheet), ...fetching },
  };
}

/** A sheet with faults has no plan. */
export function previewOf(sheet: Sheet, plan: Plan | null): ImportPreview {
  return {
    format: sheet.format,
    ...(plan ? outcomeOf(plan) : NOTHING),
    errors: sheet.columns.faults.list(),
    ...readingOf(sheet.columns),
    columns: outlineOf(sheet.columns),
    images: { listed: countPictures(sheet), ...NONE_QUEUED },
    changes: plan?.changes.slice(0, LISTED_CHANGES).map(changeOf) ?? [],
  };
}

function countPictures({ rows }: Sheet): number {
  return rows.reduce((sum, { values }) => sum + new Set(values.images?.map(({ url }) => url)).size, 0);
}

function outcomeOf(plan: Plan): Outcome {
  const updated = plan.changes.filter(({ stored }) => stored).length;
  return {
    created: plan.changes.length - updated,
    updated,
    unchanged: plan.unchanged.length,
    new_categories: plan.categories.added.map(({ id }) => plan.categories.pathOf(id)),
    new_properties: plan.newProperties.map(({ slug }) => slug),
  };
}

function changeOf({ row, stored, product, differs }: Change): ChangePreview {
  const parts = { ...differs, details: differs.product };
  return {
    row: row.number,
    product_id: stored ? product.id : null,
    sku: product.sku,
    name: product.name,
    options: product.masterId ? Object.values(product.properties).map(String) : [],
    changed: stored ? ChangePreview.shape.changed.element.options.filter((part) => parts[part]) : [],
  };
}
