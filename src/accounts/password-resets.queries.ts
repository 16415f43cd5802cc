import { statement } from '../platform/index.js';

export const insertReset = statement<[userId: string, hash: Buffer], { userId: string }>(`
  INSERT INTO password_resets (user_id, hash, expires_at)
  SELECT id, $2, now() + interval '1 hour' FROM users WHERE id = $1 AND NOT disabled FOR SHARE
  RETURNING user_id AS "userId"`);

/** Deletes all of the user's at once, so that of two links that are used at the same moment only one works. */
export const takeResets = statement<[hash: Buffer], { userId: string; email: string; isGiven: boolean }>(`
  DELETE FROM password_resets r USING users u
  WHERE u.id = r.user_id AND u.id = (SELECT user_id FROM password_resets WHERE hash = $1 AND expires_at > now())
  RETURNING u.id AS "userId", u.email, r.hash = $1 AS "isGiven"`);

export const deleteResetsOf = statement<[userId: string]>('DELETE FROM password_resets WHERE user_id = $1');

export const deleteExpiredResets = statement<[]>('DELETE FROM password_resets WHERE expires_at < now()');
