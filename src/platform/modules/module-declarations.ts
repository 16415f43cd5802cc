import type { DynamicModule, Type } from '@nestjs/common';
import type { MigrationInterface } from 'typeorm';
import type { SettingsGroup } from '../config/settings-group.js';
import { StartError } from '../config/start-error.js';
import type { Schema } from '../database/data-source.js';

export type ModuleEntry = Type | DynamicModule;

/** A module lists these on its class, because they are needed before Nest starts. */
export interface DeclaringModule extends Type {
  readonly entities?: readonly Type[];
  /** Only a shop's own modules have these. Holdfast's are in `migrations/`. */
  readonly migrations?: readonly Type<MigrationInterface>[];
  readonly settings?: readonly SettingsGroup[];
}

export function isModule(value: unknown): value is ModuleEntry {
  const isDynamic = typeof value === 'object' && value !== null && 'module' in value;
  return typeof (isDynamic ? value.module : value) === 'function';
}

/** The modules' classes, each after those that it imports. */
export function moduleClassesOf(entries: readonly ModuleEntry[]): DeclaringModule[] {
  return [...new Set(withImports(entries).map(classOf))];
}

export function providersOf(entries: readonly ModuleEntry[]): unknown[] {
  return [...new Set(withImports(entries).flatMap((entry) => listed(entry, 'providers')))];
}

function withImports(entries: readonly ModuleEntry[], seen = new Set<ModuleEntry>()): ModuleEntry[] {
  return entries.flatMap((entry) => {
    if (seen.has(entry)) return [];
    seen.add(entry);
    return [...withImports(listed(entry, 'imports').filter(isModule), seen), entry];
  });
}

function classOf(entry: ModuleEntry): Type {
  return typeof entry === 'function' ? entry : entry.module;
}

function listed(entry: ModuleEntry, key: 'imports' | 'providers'): unknown[] {
  const declared = (Reflect.getMetadata(key, classOf(entry)) ?? []) as unknown[];
  return typeof entry === 'function' ? declared : [...declared, ...(entry[key] ?? [])];
}

export function schemaOf(modules: readonly DeclaringModule[], migrations: Schema['migrations']): Schema {
  const distinct = [...new Set(modules)];
  return {
    entities: distinct.flatMap((module) => classesIn(module, 'entities')),
    migrations,
    ownMigrations: distinct.flatMap((module) => classesIn(module, 'migrations')),
  };
}

/** TypeORM's own options take file patterns too. */
function classesIn<List extends 'entities' | 'migrations'>(
  module: DeclaringModule,
  list: List,
): NonNullable<DeclaringModule[List]> {
  const classes = module[list] ?? [];
  if (classes.some((entry: unknown) => typeof entry === 'string'))
    throw new StartError(`${module.name}.${list} must list the classes themselves, and not their files.`);
  return classes;
}
