import { DUE_NOW, type OutboxTable, statement, unprepared, wakeUp } from '../../platform/index.js';

/** All pictures share one set of workers, since most come from one host. */
export const WEB = 'web';

export const PICTURE_FETCHES: OutboxTable = {
  name: 'picture_fetches',
  task: 'fetch-pictures',
  destination: `'${WEB}'::text`,
  openDestinations: `SELECT '${WEB}'::text AS id`,
  priority: '0::int',
  // Variants share pictures, and the later ones then find the file that the first has stored.
  mayGo: `NOT EXISTS (SELECT FROM picture_fetches earlier
    WHERE earlier.url = due.url AND earlier.status = 'pending' AND earlier.seq < due.seq)`,
  content: `m.product_id AS "productId", m.url, m.alt_text AS "altText", m.position,
    (SELECT file_id FROM picture_fetches done JOIN files ON files.id = file_id AND visibility = 'public'
     WHERE done.url = m.url AND done.status = 'succeeded' LIMIT 1) AS "fileId"`,
};

export interface WantedPicture {
  readonly productId: string;
  readonly url: string;
  readonly altText: string | null;
  readonly position: number;
}

export interface PictureFetch extends WantedPicture {
  /** Of a picture that has come from the same URL. */
  readonly fileId: string | null;
}

/** Takes `WantedPicture`s as JSON, each with its `row`. One that a product has been given before is left alone. */
export const queuePictures = unprepared<[importId: string, pictures: string], { queued: number }>(`
  WITH queued AS (
    INSERT INTO picture_fetches AS stored (import_id, next_attempt_at, row_number, product_id, url, alt_text, position)
    SELECT $1, ${DUE_NOW}, * FROM json_to_recordset($2) AS ("row" int, "productId" uuid, url text, "altText" text, position int)
    ON CONFLICT (product_id, url) DO UPDATE SET status = 'pending', attempts = '[]', queued_at = now(),
      (import_id, row_number, position, next_attempt_at) =
        (excluded.import_id, excluded.row_number, excluded.position, coalesce(stored.next_attempt_at, excluded.next_attempt_at))
    WHERE stored.status <> 'succeeded' RETURNING id)
  SELECT count(*) AS queued, CASE WHEN count(*) > 0 THEN (${wakeUp(PICTURE_FETCHES, PICTURE_FETCHES.destination)}).id END FROM queued`);

export const noteFile = statement<[id: string, fileId: string]>(
  'UPDATE picture_fetches SET file_id = (SELECT id FROM files WHERE id = $2) WHERE id = $1',
);

export interface Progress {
  readonly pending: number;
  readonly succeeded: number;
  readonly failed: number;
  readonly failures: { row: number; product_id: string; url: string; error: string }[];
}

export const progressOf = statement<[importId: string, listed: number], Progress>(`
  SELECT count(*) FILTER (WHERE status = 'pending') AS pending, count(*) FILTER (WHERE status = 'succeeded') AS succeeded,
    count(*) FILTER (WHERE status = 'failed') AS failed,
    (SELECT coalesce(json_agg(failure), '[]') FROM (
      SELECT row_number AS "row", product_id, url, attempts -> -1 ->> 'error' AS error FROM picture_fetches
      WHERE import_id = $1 AND status = 'failed' ORDER BY row_number, position LIMIT $2) failure) AS failures
  FROM picture_fetches WHERE import_id = $1`);
