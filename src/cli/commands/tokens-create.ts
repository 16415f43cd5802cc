import { TokenDays, TokensService, UsersService } from '../../accounts/index.js';
import { iso, line, validate } from '../../platform/index.js';
import { withApplication } from '../application.js';
import { emailOf, type EmailOptions } from '../email-argument.js';
import { type OutputOptions, print } from '../output.js';

interface Options extends OutputOptions, EmailOptions {
  name?: string;
  days?: string;
}

export async function run(argument: string | undefined, options: Options): Promise<void> {
  const email = emailOf(argument, options);
  const name = validate(line().optional(), options.name, '--name');
  const days = validate(TokenDays.optional(), options.days, '--days');
  const { id, authToken, expiresAt } = await withApplication(async (app) => {
    const user = await app.get(UsersService).getByEmail(email);
    return app.get(TokensService).issue(user.id, { name, days });
  });
  print(options, { id, authToken, expires_at: iso(expiresAt) }, authToken);
}
