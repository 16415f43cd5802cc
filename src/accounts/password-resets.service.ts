import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { Database, Problem, Scheduler } from '../platform/index.js';
import type { PasswordResetDto } from './accounts.dto.js';
import { deleteExpiredResets, insertReset, takeResets } from './password-resets.queries.js';
import { PasswordThrottle } from './password-throttle.js';
import { hashOf } from './tokens.service.js';
import { User } from './user.entity.js';
import { UsersService } from './users.service.js';

/** A reset token is good once and for an hour. Only its hash is stored. */
@Injectable()
export class PasswordResets {
  constructor(
    private readonly db: Database,
    private readonly users: UsersService,
    private readonly throttle: PasswordThrottle,
    scheduler: Scheduler,
  ) {
    scheduler.add('delete-expired-resets', '31 * * * *', () => db.query(deleteExpiredResets));
  }

  /** Null if nobody with that email may log in. */
  userWith(email: string): Promise<User | null> {
    return this.db.repository(User).findOneBy({ email, disabled: false });
  }

  /** Null if the user is gone or disabled. */
  async issue(userId: string): Promise<string | null> {
    const token = randomBytes(32).toString('hex');
    return (await this.db.first(insertReset, userId, hashOf(token))) ? token : null;
  }

  /** Ends all of the user's tokens, for logging in and for resetting alike. */
  async redeem({ token, password }: PasswordResetDto, clientAddress: string): Promise<void> {
    const email = await this.db.transaction(async () => {
      const reset = (await this.db.query(takeResets, hashOf(token))).find(({ isGiven }) => isGiven);
      if (!reset) {
        const detail =
          'This link has been used, is over an hour old, or was not copied whole. Ask for a new one.';
        throw new Problem('invalid_reset_token', detail).at('token');
      }
      await this.users.setPassword(reset.userId, password);
      return reset.email;
    });
    await this.throttle.forgive(email, clientAddress);
  }
}
