import { errorCode, errorMessage } from '../problems/causes.js';
import { Problem } from '../problems/problem.js';

const UNREACHABLE =
  /^(08...|57P0.|53[0-4]00|3D000|28...|E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN))$/;

// What pg, its pool and TypeORM say of a lost connection. These errors have no code.
const CONNECTION_LOST =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|already released|Cannot use a pool after/i;

/** The name of the unique, foreign key or check constraint that a statement broke, if that is why it failed. */
export function violatedConstraint(error: unknown): string | undefined {
  if (!errorCode(error)?.startsWith('23')) return undefined;
  return (error as { constraint?: string }).constraint;
}

export function isDeadlock(error: unknown): boolean {
  return errorCode(error) === '40P01';
}

export function isLockTimeout(error: unknown): boolean {
  return errorCode(error) === '55P03';
}

export function databaseBusy(): Problem {
  return new Problem('database_busy', 'The request waited too long for the database. Try again shortly.');
}

export function isDatabaseAway(error: unknown): boolean {
  return UNREACHABLE.test(errorCode(error) ?? '') || CONNECTION_LOST.test(errorMessage(error));
}

/** What a database error means to the caller, when no service has said it better. */
export function databaseProblem(error: unknown): Problem | undefined {
  const code = errorCode(error) ?? '';
  if (isDatabaseAway(error)) {
    return new Problem('database_unavailable', 'The database is not answering. Try again shortly.');
  }
  if (isLockTimeout(error) || code === '57014') return databaseBusy();
  if (code === '23505' || code === '23503') {
    const fault =
      code === '23505' ? 'repeats a value that must be unique' : 'leaves a reference to something missing';
    return new Problem(
      'conflict',
      `Nothing was saved, since the change ${fault} (${violatedConstraint(error) ?? code}). If another request got there first, try again.`,
    );
  }
  if (isDeadlock(error)) {
    return new Problem(
      'conflict',
      'Another request changed the same data first. Nothing was saved; try again.',
    );
  }
  return undefined;
}
