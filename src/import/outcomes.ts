import { ChangePreview, type ImportPreview, type ImportReport } from './import.view.js';
import type { Change, Plan } from './planning/import-planner.js';
import type { Sheet } from './reading/sheet.js';

type Outcome = Omit<ImportReport, 'errors' | 'dry_run' | 'columns'>;

const NOTHING: Outcome = { created: 0, updated: 0, unchanged: 0, new_categories: [], new_properties: [] };
const LISTED_CHANGES = 100;

export function reportOf({ columns, ignored }: Sheet, plan: Plan, isDryRun: boolean): ImportReport {
  return {
    ...outcomeOf(plan),
    errors: [],
    dry_run: isDryRun,
    columns: [
      ...columns.map(({ header, field }) => ({ header, field })),
      ...ignored.map((header) => ({ header, field: null })),
    ],
  };
}

/** A sheet with faults has no plan. */
export function previewOf({ outline, faults }: Sheet, plan: Plan | null): ImportPreview {
  return {
    ...(plan ? outcomeOf(plan) : NOTHING),
    errors: faults.list(),
    columns: outline,
    changes: plan?.changes.slice(0, LISTED_CHANGES).map(changeOf) ?? [],
  };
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
    changed: stored ? ChangePreview.shape.changed.element.options.filter((part) => parts[part]) : [],
  };
}
