import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { errorMessage } from '../problems/causes.js';
import { StartError } from './start-error.js';

let loaded = false;

/**
 * The process's environment, filled in from `.env` in the working folder.
 * The file goes into `process.env` itself, because the AWS SDK reads its credentials there.
 */
export function environment(): NodeJS.ProcessEnv {
  if (!loaded && existsSync('.env')) {
    for (const [name, value] of Object.entries(parseEnv(readEnvFile()))) {
      process.env[name] ??= String(value);
    }
  }
  loaded = true;
  return process.env;
}

/** Windows editors and PowerShell write byte-order marks and UTF-16. TextDecoder drops the mark. */
function readEnvFile(): string {
  try {
    const bytes = readFileSync('.env');
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (error) {
    throw new StartError(`Can't read the settings in .env: ${errorMessage(error)}.`);
  }
}
