import type { Schema } from './types';

export type Problem = Schema<'Problem'>;

/** The API's refusal of a request. */
export class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}

export function isRefusal(error: unknown, ...codes: Problem['code'][]): error is Refusal {
  return error instanceof Refusal && (codes.length === 0 || codes.includes(error.problem.code));
}

/** For `catch`: gives one refusal the page's own words, beside a field or else for the whole form. */
export function reworded(code: Problem['code'], message: string, field = ''): (error: unknown) => never {
  return (error) => {
    if (!isRefusal(error, code)) throw error;
    throw new Refusal({ ...error.problem, detail: message, errors: [{ field, message }] });
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An answer that isn't one of the API's problems comes from a proxy in between. */
export async function errorOf(response: Response): Promise<Error> {
  return response.headers.get('content-type')?.includes('problem+json')
    ? new Refusal((await response.json()) as Problem)
    : new Error(`The server isn't answering (status ${response.status}). Try again in a moment.`);
}
