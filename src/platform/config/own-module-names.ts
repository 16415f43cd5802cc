import { environment } from './environment.js';

/** The paths and packages in `HOLDFAST_MODULES`. They are loaded before the settings are checked, which they may add to. */
export function ownModuleNames(): string[] {
  return (environment().HOLDFAST_MODULES ?? '').split(',').flatMap((name) => name.trim() || []);
}
