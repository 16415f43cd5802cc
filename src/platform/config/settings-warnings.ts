import { existsSync } from 'node:fs';
import { envFile, environment, sourceOf } from './environment.js';
import { findNearMisses } from './near-misses.js';
import type { SettingsGroup } from './settings-group.js';

/** What editors make of the name `.env`. */
const MISNAMED_FILES = ['.env.txt', 'env.txt', '.env.rtf'];

/** Whatever in `.env` and the environment may not be read as it was meant, as sentences that quote no value. */
export function settingsWarnings(groups: readonly SettingsGroup[]): string[] {
  const settings = groups.flatMap(({ names }) => names);
  return [
    ...MISNAMED_FILES.filter((name) => existsSync(name)).map(
      (name) => `${name} is not read. Settings go into a file named just .env.`,
    ),
    ...envFile().skipped.map(
      (line) => `Line ${line} of .env is skipped: it is neither NAME=value nor a comment.`,
    ),
    ...doubtfulValues(settings),
    ...misspeltNames(settings),
  ];
}

/** A fault in a setting is refused instead. One in another variable may still matter, as to the AWS SDK. */
function doubtfulValues(settings: string[]): string[] {
  return [...envFile().entries.values()].flatMap(({ name, line, fault, doubt }) => {
    const remark = settings.includes(name) ? doubt : fault;
    return remark && sourceOf(name) ? [`Line ${line} of .env: ${name} ${remark}.`] : [];
  });
}

function misspeltNames(settings: string[]): string[] {
  const { entries } = envFile();
  // Shells and their scripts export words such as `host` for themselves.
  const inherited = Object.keys(environment()).filter((name) => !entries.has(name) && !/^[a-z]+$/.test(name));
  return (
    findNearMisses([...entries.keys(), ...inherited], settings)
      // Windows finds a variable whatever its case.
      .filter(({ meant }) => environment()[meant] === undefined)
      .map(({ given, meant }) => {
        const entry = entries.get(given);
        const place = entry ? `Line ${entry.line} of .env:` : 'In the environment,';
        return `${place} ${given} is not a setting. Did you mean ${meant}?`;
      })
  );
}
