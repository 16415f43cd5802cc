import { Command } from 'commander';
import { UsersService } from '../../accounts/index.js';
import { withApplication } from '../application.js';
import { emailOf, type EmailOptions, withEmail } from '../email-argument.js';
import { type OutputOptions, print } from '../output.js';
import {
  choosePassword,
  passwordOption,
  type PasswordOptions,
  passwordStdinOption,
} from '../password-option.js';

type Options = OutputOptions & EmailOptions & PasswordOptions;

export const usersPassword = withEmail(new Command('users:password'))
  .description("set a user's password, and end their tokens")
  .addOption(passwordOption)
  .addOption(passwordStdinOption)
  .option('--json', 'print JSON')
  .action(async (argument: string | undefined, options: Options) => {
    const email = emailOf(argument, options);
    const { password, random } = await choosePassword(options);
    await withApplication(async (app) => {
      const users = app.get(UsersService);
      const { id } = await users.getByEmail(email);
      await users.setPassword(id, password);
    });
    const text = `Changed the password of ${email}${random ? ` to ${random}` : ''}`;
    print(options, { email, password: random }, text);
  });
