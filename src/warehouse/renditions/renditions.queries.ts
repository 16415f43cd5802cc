import { statement } from '../../platform/index.js';

export interface RenditionRow {
  key: string;
  /** Both are null while it is being made. */
  size: number | null;
  checksum: string | null;
  isAbandoned: boolean;
}

type Keys = { key: string };

const ABANDONED = `(checksum IS NULL AND created_at < now() - interval '30 seconds')`;

export const findRendition = statement<[sourceKey: string, name: string], RenditionRow>(`
  SELECT key, size, checksum, ${ABANDONED} AS "isAbandoned"
  FROM renditions WHERE source_key = $1 AND name = $2`);

export const claimRendition = statement<
  [key: string, sourceKey: string, name: string, fileId: string | null, isVariant: boolean],
  Keys
>(`
  INSERT INTO renditions (key, source_key, name, file_id, is_variant) VALUES ($1, $2, $3, $4, $5)
  ON CONFLICT DO NOTHING RETURNING key`);

export const finishRendition = statement<[key: string, size: number, checksum: string], Keys>(
  'UPDATE renditions SET size = $2, checksum = $3 WHERE key = $1 RETURNING key',
);

export const deleteRendition = statement<[key: string], Keys>(
  'DELETE FROM renditions WHERE key = $1 RETURNING key',
);

export const deleteOfFile = statement<[fileId: string], Keys>(
  'DELETE FROM renditions WHERE file_id = $1 RETURNING key',
);

export const deleteAbandoned = statement<[], Keys>(`DELETE FROM renditions WHERE ${ABANDONED} RETURNING key`);

/** The oldest go first, and a file's variants last. */
export const deleteSurplus = statement<[sourceKey: string, count: number, bytes: number], Keys>(`
  DELETE FROM renditions WHERE key IN (
    SELECT key FROM (
      SELECT key, count(*) OVER dearest AS count, sum(size) OVER dearest AS bytes
      FROM renditions WHERE source_key = $1 AND checksum IS NOT NULL
      WINDOW dearest AS (ORDER BY is_variant DESC, seq DESC)
    ) AS kept WHERE count > $2 OR bytes > $3)
  RETURNING key`);
