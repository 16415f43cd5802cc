import { z } from 'zod';
import { describeIssue } from '../validation/validation.js';
import { environment, sourceOf } from './environment.js';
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
      const unreadable = names.flatMap((name) => {
        const fault = sourceOf(name)?.fault;
        return fault ? [describeFault(name, fault)] : [];
      });
      if (unreadable.length > 0) throw badSettings(unreadable);

      const given = names.map((name) => [name, environment()[name]?.trim() || undefined] as const);
      const result = schema.safeParse(Object.fromEntries(given), { error: describeIssue });
      if (!result.success) {
        throw badSettings(
          result.error.issues.map(({ path, message }) => describeFault(String(path[0]), message)),
        );
      }
      Object.assign(this, result.data);
    }
  }
  return Group as unknown as SettingsGroup<z.output<Schema>>;
}

function describeFault(name: string, fault: string): string {
  const source = sourceOf(name);
  return source ? `${name} ${fault} (line ${source.line} of .env)` : `${name} ${fault}`;
}

function badSettings(faults: string[]): StartError {
  return new StartError(`Bad setting: ${faults.join('; ')}.`);
}
