type Meaning = readonly [status: number, title: string];

/** Every error that the API can answer with. Programs match on the codes, so none is ever renamed. */
export const PROBLEMS = new Map<string, Meaning>();

/** A code that `declareProblems` has given out. */
export type DeclaredCode = string & { readonly declared: true };

/** Adds a module's error codes, each with its status and title, and returns them by name for `new Problem`. */
export function declareProblems<Name extends string>(
  problems: Record<Name, Meaning>,
): Record<Name, DeclaredCode> {
  for (const [code, meaning] of Object.entries<Meaning>(problems)) {
    if (PROBLEMS.has(code)) throw new Error(`Two modules declare the error code ${code}.`);
    PROBLEMS.set(code, meaning);
  }
  return Object.fromEntries(Object.keys(problems).map((code) => [code, code])) as Record<Name, DeclaredCode>;
}

export function meaningOf(code: ProblemCode): Meaning {
  const meaning = PROBLEMS.get(code);
  if (!meaning) throw new Error(`No module has declared the error code ${code}.`);
  return meaning;
}

export const PLATFORM_CODES = declareProblems({
  bad_request: [400, 'The request is unreadable'],
  malformed_json: [400, 'The body is not valid JSON'],
  token_required: [401, 'A token is required'],
  invalid_token: [401, 'The token is unknown, expired or revoked'],
  forbidden: [403, 'Not allowed'],
  route_not_found: [404, 'No such route'],
  not_found: [404, 'Not found'],
  model_not_found: [404, 'No such model'],
  conflict: [409, 'Another request changed the same data'],
  idempotency_key_in_use: [409, 'The first request with this key has no answer'],
  body_too_large: [413, 'The body is too large'],
  unsupported_media_type: [415, 'Wrong content type'],
  url_not_allowed: [422, 'The URL may not be called'],
  url_unreachable: [422, "The URL didn't answer properly"],
  validation_failed: [422, 'A value is invalid'],
  idempotency_key_reused: [422, 'The idempotency key belongs to another request'],
  rate_limited: [429, 'Too many requests'],
  internal_error: [500, 'Internal error'],
  database_unavailable: [503, 'The database is unavailable'],
  database_busy: [503, 'The database is busy'],
});

/** Each built-in module adds its own here, so that the compiler knows them as plain strings. */
export interface ProblemCodes {
  platform: keyof typeof PLATFORM_CODES;
}

export type ProblemCode = ProblemCodes[keyof ProblemCodes] | DeclaredCode;
