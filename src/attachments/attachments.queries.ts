import { statement } from '../platform/index.js';

/** The role is `$4`, or any if that is null. Ordered attachments that aren't named keep their sequence, after. */
export const reorder = statement<[type: string, id: string, fileIds: string[], role: string | null]>(`
  UPDATE attachments a SET position = placed.position
  FROM (
    SELECT id, coalesce(place - 1, cardinality($3::uuid[]) - 1
      + row_number() OVER (PARTITION BY place ORDER BY position, seq)) AS position
    FROM attachments, array_position($3::uuid[], file_id) AS place
    WHERE model_type = $1 AND model_id = $2 AND ($4::text IS NULL OR role = $4)
      AND (place IS NOT NULL OR position IS NOT NULL)
  ) AS placed
  WHERE a.id = placed.id`);

export interface UnattachedFile {
  id: string;
  name: string;
  size: number;
}

export const findUnattached = statement<[days: number], UnattachedFile>(`
  SELECT id, concat_ws('.', name, extension) AS name, size FROM files f
  WHERE created_at <= now() - make_interval(days => $1)
    AND NOT EXISTS (SELECT FROM attachments WHERE file_id = f.id)
  ORDER BY seq`);
