import { statement } from '../../database/statement.js';

export interface Answer {
  status: number;
  body: string | null;
}

export type Key = [scope: string, key: string];

/** How long a request has before a repeat takes it for dead. */
export const TAKE_OVER_SECONDS = 10;

/** Returns a row if the key is new or has expired. It waits for a transaction that is taking the same key. */
export const takeKey = statement<[...Key, fingerprint: Buffer], { taken: true }>(`
  INSERT INTO idempotency_keys (scope, key, fingerprint, resumable_at)
  VALUES ($1, $2, $3, now() + interval '${TAKE_OVER_SECONDS} seconds')
  ON CONFLICT (scope, key) DO UPDATE
    SET fingerprint = $3, status = NULL, body = NULL, checkpoint = NULL, resumable_at = excluded.resumable_at, created_at = now()
    WHERE idempotency_keys.created_at < now() - interval '24 hours'
  RETURNING true AS taken`);

export interface KeyRow {
  fingerprint: Buffer;
  status: number | null;
  body: string | null;
  checkpoint: string | null;
  isResumable: boolean | null;
  age: number;
}

export const readKey = statement<Key, KeyRow>(`
  SELECT fingerprint, status, body, checkpoint, resumable_at <= clock_timestamp() AS "isResumable",
    extract(epoch FROM clock_timestamp() - created_at)::float8 AS age
  FROM idempotency_keys WHERE scope = $1 AND key = $2`);

// Two attempts may run side by side. The next two give no row to the one that the other has overtaken.

export const saveCheckpoint = statement<[...Key, id: string], object>(`
  UPDATE idempotency_keys SET checkpoint = $3
  WHERE scope = $1 AND key = $2 AND status IS NULL AND checkpoint IS NULL RETURNING true`);

export const storeAnswer = statement<
  [...Key, checkpoint: string | null, status: number, body: string | null],
  object
>(`
  UPDATE idempotency_keys SET status = $4, body = $5, checkpoint = NULL, resumable_at = NULL
  WHERE scope = $1 AND key = $2 AND status IS NULL AND checkpoint IS NOT DISTINCT FROM $3 RETURNING true`);

/** After a failure. A key whose request has made nothing is forgotten, and any other may be resumed at once. */
export const leaveKey = statement<Key>(`
  WITH kept AS (
    UPDATE idempotency_keys SET resumable_at = created_at WHERE scope = $1 AND key = $2 AND checkpoint IS NOT NULL)
  DELETE FROM idempotency_keys WHERE scope = $1 AND key = $2 AND status IS NULL AND checkpoint IS NULL`);

export const forgetExpiredKeys = statement<[]>(`
  DELETE FROM idempotency_keys WHERE created_at < now() - interval '24 hours'`);
