import { readFileSync } from 'node:fs';
import { errorCode, errorMessage } from '../problems/causes.js';
import { type EnvEntry, type EnvFile, parseEnvFile } from './env-file.js';
import { StartError } from './start-error.js';

let file: EnvFile | undefined;
const inForce = new Map<string, EnvEntry>();

/**
 * The process's environment, filled in from `.env` in the working folder.
 * The file goes into `process.env` itself, because the AWS SDK reads its credentials there.
 */
export function environment(): NodeJS.ProcessEnv {
  envFile();
  return process.env;
}

/** The entry of `.env` that a variable has its value from, unless the environment gave it one. */
export function sourceOf(name: string): EnvEntry | undefined {
  const value = environment()[name];
  const entry = inForce.get(name);
  return entry?.value === value ? entry : undefined;
}

export function envFile(): EnvFile {
  if (file) return file;
  file = parseEnvFile(readEnvFile());
  for (const [name, entry] of file.entries) {
    if (process.env[name] !== undefined) continue;
    process.env[name] = entry.value;
    inForce.set(name, entry);
  }
  return file;
}

function readEnvFile(): Buffer {
  try {
    return readFileSync('.env');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return Buffer.alloc(0);
    throw new StartError(`Can't read the settings in .env: ${errorMessage(error)}.`);
  }
}
