import { existsSync, readFileSync } from 'node:fs';
import pg from 'pg';
import { errorCode } from '../../problems/causes.js';

/**
 * Whether a recorded process id still belongs to a running program: of that name, where `/proc` can tell.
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

/** Starting, stopping or recovering; and out of connections. */
const BUSY = ['57P03', '53300'];

/** Whether the PostgreSQL that has this URL's random password is there, which holds on any system. */
export async function isAnswering(url: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 20_000 });
  // A server that stops at this moment ends the connection, and an error that nobody hears ends the process.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return true;
  } catch (error) {
    return BUSY.includes(errorCode(error) ?? '');
  } finally {
    await client.end();
  }
}
