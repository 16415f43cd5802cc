import { meaningOf, type ProblemCode } from './catalogue.js';

export interface FieldError {
  field: string;
  message: string;
}

/** An RFC 9457 problem: a refusal that names its cause. `extras` become members of the response. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly status: number;
  readonly title: string;
  readonly headers: Record<string, string> = {};

  constructor(
    readonly code: ProblemCode,
    readonly detail: string,
    readonly extras: Record<string, unknown> = {},
    options?: ErrorOptions,
  ) {
    super(detail, options);
    [this.status, this.title] = meaningOf(code);
  }

  /** Blames a field of the request, as every 422 should. */
  at(field: string): this {
    this.extras.errors = [{ field, message: this.detail }];
    return this;
  }

  retryAfter(seconds: number): this {
    this.headers['retry-after'] = String(Math.max(1, Math.ceil(seconds)));
    return this;
  }

  toJSON(): Record<string, unknown> {
    const { status, code, title, detail } = this;
    return { status, code, title, detail, ...(status === 422 && { errors: [] }), ...this.extras };
  }
}

/** A 422 for one field. `message` continues the field's name, as in `invalid('until', 'must be after from')`. */
export function invalid(field: string, message: string): Problem {
  return invalidFields([{ field, message }]);
}

export function invalidFields(errors: FieldError[]): Problem {
  const detail = errors.map(({ field, message }) => `${field} ${message}`).join('; ');
  return new Problem('validation_failed', `${detail}.`, { errors });
}

export function isProblem(error: unknown, ...codes: ProblemCode[]): error is Problem {
  return error instanceof Problem && (codes.length === 0 || codes.includes(error.code));
}
