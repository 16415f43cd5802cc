import { Injectable } from '@nestjs/common';
import { Database, StartError } from '../platform/index.js';
import { AccountsSettings } from './accounts.settings.js';
import { randomPassword } from './passwords.js';
import { User } from './user.entity.js';
import { UsersService } from './users.service.js';

interface CreatedAdmin {
  email: string;
  /** Null when it came from `ADMIN_PASSWORD`. */
  randomPassword: string | null;
}

@Injectable()
export class FirstAdmin {
  constructor(
    private readonly db: Database,
    private readonly users: UsersService,
    private readonly settings: AccountsSettings,
  ) {}

  /** Creates an admin if there is none. Of instances that start together, one does. */
  ensure(): Promise<CreatedAdmin | null> {
    const { ADMIN_EMAIL: email, ADMIN_PASSWORD } = this.settings;
    return this.db.transaction(async () => {
      await this.db.lock('admins');
      const users = this.db.repository(User);
      if (await users.existsBy({ role: 'admin' })) return null;
      if (await users.existsBy({ email }))
        throw new StartError(`ADMIN_EMAIL (${email}) belongs to a customer.`);
      const password = ADMIN_PASSWORD ?? randomPassword();
      await this.users.create({ email, password, role: 'admin' });
      return { email, randomPassword: ADMIN_PASSWORD ? null : password };
    });
  }
}
