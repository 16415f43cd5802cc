import { Email, invalid, validate } from '../platform/index.js';

export interface EmailOptions {
  email?: string;
}

export function emailOf(argument: string | undefined, { email }: EmailOptions): string {
  if (argument !== undefined && email !== undefined) throw invalid('email', 'must be given only once');
  return validate(Email, argument ?? email, 'email');
}
