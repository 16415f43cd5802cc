// Controls as a user finds them: by their words.

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

export const press = (scope, name) => button(scope, name).click();

export const region = (page, name) => page.getByRole('region', { name, exact: true });

/** By its whole label, which a required field follows with a star. */
export const field = (scope, label) =>
  scope
    .getByLabel(new RegExp(`^${label.replace(/[.*+?()[\]]/g, '\\$&')}( \\*)?$`))
    .and((scope.page?.() ?? scope).locator('input, select, textarea'))
    .filter({ visible: true });

/** Fills fields by their labels. A boolean ticks a box, and `{ choose }` picks from a list by its text. */
export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    if (typeof value === 'boolean') await field(scope, label).setChecked(value);
    else if (typeof value === 'object') await field(scope, label).selectOption(value.choose);
    else await field(scope, label).fill(String(value));
  }
}
