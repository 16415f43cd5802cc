import { migrations } from '../migrations/index.js';
import { BUILT_IN_MODULES } from './app.module.js';
import {
  leaseDatabase,
  loadOwnModules,
  migrate,
  moduleClassesOf,
  type ModuleEntry,
  PlatformSettings,
  type Schema,
  schemaOf,
} from './platform/index.js';

/** The tables of Holdfast, of the modules in `HOLDFAST_MODULES`, and of those given. */
export async function loadSchema(others: readonly ModuleEntry[] = []): Promise<Schema> {
  return schemaOf(moduleClassesOf([...BUILT_IN_MODULES, ...(await loadOwnModules()), ...others]), migrations);
}

/**
 * Creates the database or brings it up to date, as `holdfast migrate` does, and returns the names of the migrations
 * that this took. `modules` are any that `HOLDFAST_MODULES` doesn't name.
 */
export async function migrateDatabase(modules: readonly ModuleEntry[] = []): Promise<string[]> {
  const schema = await loadSchema(modules);
  const database = await leaseDatabase(new PlatformSettings(), { create: true });
  return migrate(database.url, schema).finally(() => database.release());
}
