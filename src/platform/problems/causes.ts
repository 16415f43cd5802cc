/** The `code` of a system, driver or framework error: `ENOENT`, `23505`. */
export function errorCode(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode && typeof error.code === 'string' ? error.code : undefined;
}

/** One line about any thrown value. A failed connection to several addresses has only a code. */
export function errorMessage(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return (message || errorCode(error) || 'unknown error').replace(/\s*\n\s*/g, ' ');
}
