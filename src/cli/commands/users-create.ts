import { Command } from 'commander';
import { NewUserDto, UsersService, userView } from '../../accounts/index.js';
import { validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { emailOf, withEmail } from '../email-argument.js';
import { type OutputOptions, print } from '../output.js';
import { choosePassword, passwordOptions, type PasswordOptions } from '../password-option.js';

interface Options extends OutputOptions, PasswordOptions {
  email?: string;
  name?: string;
  role: string;
  admin?: boolean;
}

const [password, passwordStdin] = passwordOptions();

export const usersCreate = withEmail(new Command('users:create'))
  .description('create a user')
  .option('--name <name>', "the user's name")
  .option('--role <role>', 'admin or customer', 'customer')
  .option('--admin', 'short for --role admin')
  .addOption(password)
  .addOption(passwordStdin)
  .option('--json', 'print JSON')
  .action(async (email: string | undefined, options: Options) => {
    const { password, random } = await choosePassword(options);
    const role = options.admin ? 'admin' : options.role;
    const account = validate(NewUserDto, {
      email: emailOf(email, options),
      password,
      name: options.name,
      role,
    });
    const user = await withApplication((app) => app.get(UsersService).create(account));
    const suffix = random ? ` with the password ${random}` : '';
    print(
      options,
      { ...userView(user), password: random },
      `Created the ${user.role} ${user.email}${suffix}`,
    );
  });
