import { statement } from '../../database/statement.js';

export interface Answer {
  status: number;
  body: string | null;
}

type Key = [scope: string, key: string];

/** Returns a row if the key is new or has expired. It waits for a transaction that is taking the same key. */
export const takeKey = statement<[...Key, fingerprint: Buffer], { taken: true }>(`
  INSERT INTO idempotency_keys (scope, key, fingerprint) VALUES ($1, $2, $3)
  ON CONFLICT (scope, key) DO UPDATE
    SET fingerprint = $3, status = NULL, body = NULL, created_at = now()
    WHERE idempotency_keys.created_at < now() - interval '24 hours'
  RETURNING true AS taken`);

export const readKey = statement<
  Key,
  { fingerprint: Buffer; status: number | null; body: string | null; age: number }
>(`
  SELECT fingerprint, status, body, extract(epoch FROM clock_timestamp() - created_at)::float8 AS age
  FROM idempotency_keys WHERE scope = $1 AND key = $2`);

export const storeAnswer = statement<[...Key, status: number, body: string | null]>(`
  UPDATE idempotency_keys SET status = $3, body = $4 WHERE scope = $1 AND key = $2 AND status IS NULL`);

export const forgetKey = statement<Key>(`DELETE FROM idempotency_keys WHERE scope = $1 AND key = $2`);

export const forgetExpiredKeys = statement<[]>(`
  DELETE FROM idempotency_keys WHERE created_at < now() - interval '24 hours'`);
