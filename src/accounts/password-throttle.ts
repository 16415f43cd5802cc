import { Injectable } from '@nestjs/common';
import { type Allowance, FailedAttempts } from './failed-attempts.js';

const PER_ACCOUNT_AND_CLIENT = 10;
const PER_CLIENT = 100;

/** Limits password guesses. The client's address is part of each count, so that a stranger can't lock a user out. */
@Injectable()
export class PasswordThrottle {
  constructor(private readonly attempts: FailedAttempts) {}

  /** An attempt counts before it is checked, or guesses sent at once would all get through. */
  async attempt(email: string, clientAddress: string, check: () => Promise<boolean>): Promise<boolean> {
    const account = allowanceOf(email, clientAddress);
    const client = { of: 'passwords', key: [clientAddress], limit: PER_CLIENT };
    await this.attempts.count(account);
    await this.attempts.count(client);
    if (!(await check())) return false;
    await this.forgive(email, clientAddress);
    await this.attempts.forgive(client, 1);
    return true;
  }

  /** For a client who has proved that the account is theirs. */
  forgive(email: string, clientAddress: string): Promise<void> {
    return this.attempts.forgive(allowanceOf(email, clientAddress), PER_ACCOUNT_AND_CLIENT);
  }
}

function allowanceOf(email: string, clientAddress: string): Allowance {
  return { of: 'passwords', key: [clientAddress, email], limit: PER_ACCOUNT_AND_CLIENT };
}
