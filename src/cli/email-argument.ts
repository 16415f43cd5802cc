import type { Command } from 'commander';
import { Email, invalid, validate } from '../platform/index.js';

export interface EmailOptions {
  email?: string;
}

/** Lets a command name its user either way: `users:create ann@example.com`, or with `--email`. */
export function withEmail(command: Command): Command {
  return command.argument('[email]', "the user's email").option('--email <email>', 'the same, as an option');
}

export function emailOf(argument: string | undefined, { email }: EmailOptions): string {
  if (argument !== undefined && email !== undefined) throw invalid('email', 'must be given only once');
  return validate(Email, argument ?? email, 'email');
}
