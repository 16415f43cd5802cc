import { Injectable } from '@nestjs/common';
import { FailedAttempts } from './failed-attempts.js';

const PER_ACCOUNT_AND_CLIENT = 10;
const PER_CLIENT = 100;

/** Limits password guesses. The client's address is part of each count, so that a stranger can't lock a user out. */
@Injectable()
export class PasswordThrottle {
  constructor(private readonly attempts: FailedAttempts) {}

  /** An attempt counts before it is checked, or guesses sent at once would all get through. */
  async attempt(email: string, clientAddress: string, check: () => Promise<boolean>): Promise<boolean> {
    const account = { of: 'passwords', key: [clientAddress, email], limit: PER_ACCOUNT_AND_CLIENT };
    const client = { of: 'passwords', key: [clientAddress], limit: PER_CLIENT };
    await this.attempts.count(account);
    await this.attempts.count(client);
    if (!(await check())) return false;
    await this.attempts.forgive(account, account.limit);
    await this.attempts.forgive(client, 1);
    return true;
  }
}
