import type { Type } from '@nestjs/common';
import type { DataSource, EntityManager, MigrationInterface, QueryRunner } from 'typeorm';
import { StartError } from '../config/start-error.js';
import { errorMessage } from '../problems/causes.js';
import type { Schema } from './data-source.js';

/**
 * The migrations of a shop's own modules have a table to themselves. So their names never decide whether they run
 * before Holdfast's, and a shop still opens once a module has been taken out.
 */
export const OWN_TABLE = 'module_migrations';

export function nameOf(Migration: Type<MigrationInterface>): string {
  return new Migration().name ?? Migration.name;
}

/** By name, in the order in which they run. */
export async function pendingOwnMigrations(
  database: DataSource,
  { ownMigrations }: Schema,
): Promise<Map<string, MigrationInterface>> {
  const pending = new Map<string, MigrationInterface>();
  for (const Migration of ownMigrations) {
    const name = nameOf(Migration);
    if (pending.has(name)) throw new StartError(`Two migrations have the name ${name}.`);
    pending.set(name, new Migration());
  }
  if (pending.size > 0) for (const name of await recordedIn(database, OWN_TABLE)) pending.delete(name);
  return pending;
}

export async function runOwnMigrations(
  runner: QueryRunner,
  pending: ReadonlyMap<string, MigrationInterface>,
): Promise<void> {
  for (const [name, migration] of pending) {
    await runner.query(`CREATE TABLE IF NOT EXISTS ${OWN_TABLE} (name text PRIMARY KEY)`);
    try {
      await migration.up(runner);
    } catch (error) {
      throw new StartError(`The migration ${name} failed, and nothing was changed: ${errorMessage(error)}.`);
    }
    await runner.query(`INSERT INTO ${OWN_TABLE} VALUES ($1)`, [name]);
  }
}

/** The names in a table of migrations, which may not exist yet. */
export async function recordedIn(database: DataSource | EntityManager, table: string): Promise<string[]> {
  const [{ exists }] = await database.query<[{ exists: boolean }]>(
    'SELECT to_regclass($1) IS NOT NULL AS exists',
    [table],
  );
  if (!exists) return [];
  return (await database.query<{ name: string }[]>(`SELECT name FROM ${table}`)).map(({ name }) => name);
}
