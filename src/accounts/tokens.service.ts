import { Injectable } from '@nestjs/common';
import { createHash, randomBytes } from 'node:crypto';
import type { z } from 'zod';
import {
  Database,
  type Page,
  PageQuery,
  paginate,
  Problem,
  Scheduler,
  Uuid,
  validate,
} from '../platform/index.js';
import { NewTokenDto } from './accounts.dto.js';
import { AccountsSettings } from './accounts.settings.js';
import { noSuchUser } from './no-such-user.js';
import { deleteResetsOf } from './password-resets.queries.js';
import { Token } from './token.entity.js';
import { type Bearer, deleteExpired, deleteOthers, findBearer, insertToken } from './tokens.queries.js';
import { User } from './user.entity.js';

export interface IssuedToken {
  id: string;
  /** Shown once: only its hash is kept. */
  authToken: string;
  expiresAt: Date;
}

@Injectable()
export class TokensService {
  constructor(
    private readonly db: Database,
    private readonly settings: AccountsSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('delete-expired-tokens', '29 * * * *', () => db.query(deleteExpired));
  }

  async issue(userId: string, options: z.input<typeof NewTokenDto> = {}): Promise<IssuedToken> {
    const id = validate(Uuid, userId, 'user_id');
    const { name = null, days = this.settings.TOKEN_LIFETIME_DAYS } = validate(NewTokenDto, options);
    const authToken = `hf_${randomBytes(32).toString('base64url')}`;
    const token = await this.db.first(insertToken, id, hashOf(authToken), name, days);
    if (token) return { ...token, authToken };

    const user = await this.db.repository(User).findOneBy({ id });
    throw user ? new Problem('forbidden', `${user.email} is disabled.`) : noSuchUser(id);
  }

  /** @internal */
  authenticate(authToken: string): Promise<Bearer | undefined> {
    return this.db.first(findBearer, hashOf(authToken));
  }

  async list(userId: string, query: z.input<typeof PageQuery> = {}): Promise<Page<Token>> {
    const tokens = this.db
      .repository(Token)
      .createQueryBuilder('token')
      .where({ userId: validate(Uuid, userId, 'user_id') })
      .andWhere('token.expiresAt > now()');
    return paginate(tokens, validate(PageQuery, query), 'newest first');
  }

  async revoke(userId: string, id: string): Promise<void> {
    const token = { id: validate(Uuid, id, 'id'), userId: validate(Uuid, userId, 'user_id') };
    const { affected } = await this.db.repository(Token).delete(token);
    if (!affected) throw new Problem('token_not_found', `You have no token ${id}.`);
  }

  /** Their links to reset the password end too. */
  async revokeAll(userId: string, keptId?: string): Promise<void> {
    const kept = validate(Uuid.optional(), keptId, 'id') ?? null;
    const id = validate(Uuid, userId, 'user_id');
    await this.db.query(deleteOthers, id, kept);
    await this.db.query(deleteResetsOf, id);
  }
}

/** A token is 256 random bits, so a fast hash is as good as a slow one. */
export function hashOf(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}
