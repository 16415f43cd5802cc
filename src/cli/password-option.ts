import { Option } from 'commander';
import { text } from 'node:stream/consumers';
import { randomPassword } from '../accounts/index.js';

export interface PasswordOptions {
  password?: string;
  passwordStdin?: boolean;
}

export const passwordOption = new Option(
  '--password <password>',
  'without one, a random password is made and printed',
);

export const passwordStdinOption = new Option(
  '--password-stdin',
  'read it from standard input, which keeps it out of the process list',
).conflicts('password');

/** `random` is set when the password was made here, and so has to be shown. */
export async function choosePassword(
  options: PasswordOptions,
): Promise<{ password: string; random?: string }> {
  if (options.passwordStdin) return { password: (await text(process.stdin)).replace(/\r?\n$/, '') };
  if (options.password !== undefined) return { password: options.password };
  const random = randomPassword();
  return { password: random, random };
}
