import { UsersService } from '../../accounts/index.js';
import { withApplication } from '../application.js';
import { emailOf, type EmailOptions } from '../email-argument.js';
import { type OutputOptions, print } from '../output.js';
import { choosePassword, type PasswordOptions } from '../password-option.js';

type Options = OutputOptions & EmailOptions & PasswordOptions;

export async function run(argument: string | undefined, options: Options): Promise<void> {
  const email = emailOf(argument, options);
  const { password, random } = await choosePassword(options);
  await withApplication(async (app) => {
    const users = app.get(UsersService);
    const { id } = await users.getByEmail(email);
    await users.setPassword(id, password);
  });
  const text = `Changed the password of ${email}${random ? ` to ${random}` : ''}`;
  print(options, { email, password: random }, text);
}
