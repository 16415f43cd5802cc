import { Injectable } from '@nestjs/common';
import { createHash, randomBytes } from 'node:crypto';
import {
  type Actor,
  Database,
  type Page,
  type PageQuery,
  paginate,
  Problem,
  Scheduler,
  statement,
} from '../platform/index.js';
import { AccountsSettings } from './accounts.settings.js';
import { Token } from './token.entity.js';

/** A user, as one token shows them. */
export interface Bearer extends Actor {
  readonly tokenId: string;
}

export interface IssuedToken {
  id: string;
  /** Shown once: only its hash is kept. */
  authToken: string;
  expiresAt: Date;
}

const findBearer = statement<[hash: Buffer], Bearer>(`
  SELECT u.id, u.role = 'admin' AS "isAdmin", t.id AS "tokenId"
  FROM tokens t JOIN users u ON u.id = t.user_id
  WHERE t.hash = $1 AND t.expires_at > now() AND NOT u.disabled`);

const insertToken = statement<
  [userId: string, hash: Buffer, name: string | null, days: number],
  Omit<IssuedToken, 'authToken'>
>(`
  INSERT INTO tokens (user_id, hash, name, expires_at) VALUES ($1, $2, $3, now() + make_interval(days => $4))
  RETURNING id, expires_at AS "expiresAt"`);

const deleteOthers = statement<[userId: string, keptId: string | null]>(
  'DELETE FROM tokens WHERE user_id = $1 AND id IS DISTINCT FROM $2',
);

const deleteExpired = statement<[]>('DELETE FROM tokens WHERE expires_at < now()');

@Injectable()
export class TokensService {
  constructor(
    private readonly db: Database,
    private readonly settings: AccountsSettings,
    scheduler: Scheduler,
  ) {
    scheduler.add('delete-expired-tokens', '29 * * * *', () => db.query(deleteExpired));
  }

  async issue(userId: string, options: { name?: string; days?: number } = {}): Promise<IssuedToken> {
    const { name = null, days = this.settings.TOKEN_LIFETIME_DAYS } = options;
    const authToken = `hf_${randomBytes(32).toString('base64url')}`;
    return { ...(await this.db.one(insertToken, userId, hashOf(authToken), name, days)), authToken };
  }

  authenticate(authToken: string): Promise<Bearer | undefined> {
    return this.db.first(findBearer, hashOf(authToken));
  }

  list(userId: string, query: PageQuery): Promise<Page<Token>> {
    const tokens = this.db.repository(Token).createQueryBuilder('token').where({ userId });
    return paginate(tokens.andWhere('token.expiresAt > now()'), query, 'newest first');
  }

  async revoke(userId: string, id: string): Promise<void> {
    const { affected } = await this.db.repository(Token).delete({ id, userId });
    if (!affected) throw new Problem('token_not_found', `You have no token ${id}.`);
  }

  async revokeAll(userId: string, keptId: string | null = null): Promise<void> {
    await this.db.query(deleteOthers, userId, keptId);
  }
}

/** A token is 256 random bits, so a fast hash is as good as a slow one. */
function hashOf(authToken: string): Buffer {
  return createHash('sha256').update(authToken).digest();
}
