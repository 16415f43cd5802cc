import { type Actor, statement } from '../platform/index.js';

/** A user, as one token shows them. */
export interface Bearer extends Actor {
  readonly tokenId: string;
}

export const findBearer = statement<[hash: Buffer], Bearer>(`
  SELECT u.id, u.role = 'admin' AS "isAdmin", u.role = 'staff' AS "isStaff", t.id AS "tokenId"
  FROM tokens t JOIN users u ON u.id = t.user_id
  WHERE t.hash = $1 AND t.expires_at > now() AND NOT u.disabled`);

/** Without the lock, disabling the user at this moment would end every token but this one. */
export const insertToken = statement<
  [userId: string, hash: Buffer, name: string | null, days: number],
  { id: string; expiresAt: Date }
>(`
  INSERT INTO tokens (user_id, hash, name, expires_at)
  SELECT id, $2, $3, now() + make_interval(days => $4) FROM users WHERE id = $1 AND NOT disabled FOR SHARE
  RETURNING id, expires_at AS "expiresAt"`);

export const deleteOthers = statement<[userId: string, keptId: string | null]>(
  'DELETE FROM tokens WHERE user_id = $1 AND id IS DISTINCT FROM $2',
);

export const deleteExpired = statement<[]>('DELETE FROM tokens WHERE expires_at < now()');
