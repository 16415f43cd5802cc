import { Command } from 'commander';
import { NewPassword, UsersService } from '../../accounts/index.js';
import { validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { emailOf, withEmail } from '../email-argument.js';
import { type OutputOptions, print } from '../output.js';
import { choosePassword, passwordOptions, type PasswordOptions } from '../password-option.js';

const [password, passwordStdin] = passwordOptions();

export const usersPassword = withEmail(new Command('users:password'))
  .description("set a user's password, and end their tokens")
  .addOption(password)
  .addOption(passwordStdin)
  .option('--json', 'print JSON')
  .action(
    async (argument: string | undefined, options: OutputOptions & PasswordOptions & { email?: string }) => {
      const email = emailOf(argument, options);
      const { password, random } = await choosePassword(options);
      validate(NewPassword, password, 'password');
      await withApplication(async (app) => {
        const users = app.get(UsersService);
        await users.setPassword((await users.getByEmail(email)).id, password);
      });
      print(
        options,
        { email, password: random },
        `Changed the password of ${email}${random ? ` to ${random}` : ''}`,
      );
    },
  );
