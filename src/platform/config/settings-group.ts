import { z } from 'zod';
import { describeIssue } from '../http/validation.js';
import { environment } from './environment.js';
import { StartError } from './start-error.js';

export interface SettingsGroup<Values = object> {
  new (): Readonly<Values>;
  readonly names: readonly string[];
}

/**
 * The base class of a module's settings. An instance holds the checked values under their names in the
 * environment, so it can be injected as it is. A blank setting counts as unset.
 */
export function settingsGroup<Schema extends z.ZodObject>(schema: Schema): SettingsGroup<z.output<Schema>> {
  const names = Object.keys(schema.shape);

  class Group {
    static readonly names = names;

    constructor() {
      const given = names.map((name) => [name, environment()[name]?.trim() || undefined] as const);
      const result = schema.safeParse(Object.fromEntries(given), { error: describeIssue });
      if (!result.success) {
        const faults = result.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
        throw new StartError(`Bad setting: ${faults.join('; ')}.`);
      }
      Object.assign(this, result.data);
    }
  }
  return Group as unknown as SettingsGroup<z.output<Schema>>;
}
