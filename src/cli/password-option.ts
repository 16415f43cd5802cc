import { text } from 'node:stream/consumers';
import { randomPassword } from '../accounts/index.js';

export interface PasswordOptions {
  password?: string;
  passwordStdin?: boolean;
}

/** `random` is set when the password was made here, and so has to be shown. */
export async function choosePassword(
  options: PasswordOptions,
): Promise<{ password: string; random?: string }> {
  if (options.passwordStdin) return { password: (await text(process.stdin)).replace(/\r?\n$/, '') };
  if (options.password !== undefined) return { password: options.password };
  const random = randomPassword();
  return { password: random, random };
}
