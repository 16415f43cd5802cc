import { NewUserDto, UsersService, userView } from '../../accounts/index.js';
import { validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { emailOf, type EmailOptions } from '../email-argument.js';
import { type OutputOptions, print } from '../output.js';
import { choosePassword, type PasswordOptions } from '../password-option.js';

interface Options extends OutputOptions, EmailOptions, PasswordOptions {
  name?: string;
  role: string;
  admin?: boolean;
}

export async function run(argument: string | undefined, options: Options): Promise<void> {
  const email = emailOf(argument, options);
  const { password, random } = await choosePassword(options);
  const role = options.admin ? 'admin' : options.role;
  const account = validate(NewUserDto, { email, password, name: options.name, role });
  const user = await withApplication((app) => app.get(UsersService).create(account));
  const text = `Created the ${user.role} ${email}${random ? ` with the password ${random}` : ''}`;
  print(options, { ...userView(user), password: random }, text);
}
