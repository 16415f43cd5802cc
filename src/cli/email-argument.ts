import type { Command } from 'commander';
import { Email, validate } from '../platform/index.js';

/** Lets a command name its user either way: `users:create ann@example.com`, or with `--email`. */
export function withEmail(command: Command): Command {
  return command.argument('[email]', "the user's email").option('--email <email>', 'the same, as an option');
}

export function emailOf(argument: string | undefined, options: { email?: string }): string {
  return validate(Email, argument ?? options.email, 'email');
}
