import { existsSync, readFileSync } from 'node:fs';
import { errorCode } from '../../problems/causes.js';

/**
 * Whether a recorded process id still belongs to a running program, optionally of that name.
 * Ids are reused after a reboot, and in a container with no init a killed process stays as a zombie.
 */
export function isRunning(pid: number, name?: string): boolean {
  if (!Number.isInteger(pid) || pid <= 0) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) !== 'EPERM') return false;
  }
  const file = `/proc/${pid}/stat`;
  if (!existsSync(file)) return true;
  const [, command, state] = /\((.*)\) (\w)/.exec(readFileSync(file, 'utf8')) ?? [];
  return state !== 'Z' && (name === undefined || command === name);
}
