import { Injectable } from '@nestjs/common';
import { FailedAttempts } from '../../accounts/index.js';
import { Database, Problem } from '../../platform/index.js';
import type { EnteredCode } from '../purchase.js';
import { codeKeyOf, unknownCode } from './discount-rules.js';
import { activeByCode } from './discounts.queries.js';

const PER_CART_AND_CLIENT = 10;
/** Carts cost nothing, so this is the limit that a guesser meets. It leaves room for shoppers who share an address. */
const PER_CLIENT = 30;

/** Looks up the codes that shoppers enter, and limits guessing. */
@Injectable()
export class DiscountCodes {
  constructor(
    private readonly db: Database,
    private readonly attempts: FailedAttempts,
  ) {}

  /** Only wrong codes count. Once there are too many, a right one is refused too, or the answers would still tell them apart. */
  async find(code: string, guesser: { client: string; cartId: string } | null): Promise<EnteredCode> {
    const found = await this.db.first(activeByCode, codeKeyOf(code));
    const of = 'discount codes';
    const allowances = guesser
      ? [
          { of, key: [of, guesser.client, guesser.cartId], limit: PER_CART_AND_CLIENT },
          { of, key: [of, guesser.client], limit: PER_CLIENT },
        ]
      : [];
    for (const allowance of allowances) {
      await (found ? this.attempts.requireLeft(allowance) : this.attempts.count(allowance));
    }
    if (found) return found;
    const refusal = unknownCode(code);
    throw new Problem(refusal.code, refusal.detail).at('code');
  }
}
