import { type DynamicModule, Module } from '@nestjs/common';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ownModuleNames } from '../config/own-module-names.js';
import { StartError } from '../config/start-error.js';
import { errorCode, errorMessage } from '../problems/causes.js';
import { isModule, type ModuleEntry } from './module-declarations.js';
import { secondCopyOfNest } from './second-copy.js';

const loading = new Map<string, Promise<ModuleEntry>>();

@Module({})
class OwnModules {}

/** Has Nest import the modules in `HOLDFAST_MODULES`. The setting is read when an application starts, not before. */
export const OWN_MODULES: DynamicModule = {
  module: OwnModules,
  get imports() {
    // Nest's types know only promises of dynamic modules, though it takes one of a class too.
    return ownModuleNames().map(loadOnce) as Promise<DynamicModule>[];
  },
};

export async function loadOwnModules(): Promise<ModuleEntry[]> {
  const modules: ModuleEntry[] = [];
  for (const name of ownModuleNames()) modules.push(await loadOnce(name));
  return modules;
}

function loadOnce(name: string): Promise<ModuleEntry> {
  const module = loading.get(name) ?? load(name);
  loading.set(name, module);
  return module;
}

async function load(name: string): Promise<ModuleEntry> {
  const refusal = (cause: string): StartError =>
    new StartError(`Can't load ${name} of HOLDFAST_MODULES: ${cause}`);
  const url = locate(name);
  if (!url) throw refusal(`there is no such file or package in ${process.cwd()}.`);
  const doubled = secondCopyOfNest(url);
  if (doubled)
    throw refusal(`it would use a second copy of Nest. Run "npm install --save-exact ${doubled}".`);
  let exported: unknown;
  try {
    ({ default: exported } = (await import(url)) as { default?: unknown });
  } catch (error) {
    const isUncompiled = errorCode(error) === 'ERR_UNKNOWN_FILE_EXTENSION' && /\.[cm]?ts$/.test(url);
    if (isUncompiled) throw refusal('it is TypeScript. Compile it, and name the .js file.');
    // Where the module's own code failed, its author needs the place.
    const isOwnFault = error instanceof Error && !(error instanceof StartError) && !errorCode(error);
    throw refusal(isOwnFault ? String(error.stack) : errorMessage(error));
  }
  // Compiled to CommonJS, the default export is one level further down.
  const module = [(exported as { default?: unknown } | undefined)?.default, exported].find(isModule);
  if (!module) throw refusal('its default export must be a Nest module.');
  return module;
}

/** A path counts from the working folder. A package is looked for beside Holdfast, and then from the working folder. */
function locate(name: string): string | undefined {
  const from = (specifier: string): string =>
    pathToFileURL(createRequire(path.resolve('package.json')).resolve(specifier)).href;
  const isPath =
    name.startsWith('.') || path.isAbsolute(name) || (path.extname(name) !== '' && existsSync(name));
  const ways = isPath
    ? [() => from(path.resolve(name))]
    : [() => import.meta.resolve(name), () => from(name), () => from(path.resolve(name))];
  for (const way of ways) {
    try {
      return way();
    } catch (error) {
      if (!errorCode(error)?.endsWith('MODULE_NOT_FOUND')) throw error;
    }
  }
  return undefined;
}
