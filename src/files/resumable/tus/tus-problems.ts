import { Problem, type ProblemCode } from '../../../platform/index.js';

const CODES: Record<number, ProblemCode> = {
  409: 'upload_offset_mismatch',
  410: 'upload_not_found',
  412: 'tus_version_unsupported',
  413: 'file_too_large',
};

export function tusProblem(status: number, text: string): Problem {
  return new Problem(CODES[status] ?? 'tus_request_invalid', `${text.trim().replace(/\.$/, '')}.`);
}

/** The tus server throws plain objects with a status and a text. They leave as problems, like every error. */
export function rethrowAsProblem(error: Error | { status_code: number; body: string }): never {
  throw 'status_code' in error ? tusProblem(error.status_code, error.body) : error;
}
