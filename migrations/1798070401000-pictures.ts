import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Changes no table. It drops renditions that mustn't be kept, and has doubtful images looked at again. */
export class Pictures1798070401000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // A WebP's may have been turned though it is an animation. The others exceed the default bytes of a file.
    await runner.query(`
      WITH dropped AS (
        DELETE FROM renditions WHERE checksum IS NOT NULL AND key IN (
          SELECT key FROM renditions JOIN files ON files.id = file_id WHERE files.type = 'image/webp'
          UNION
          SELECT key FROM (
            SELECT key, sum(size) OVER (PARTITION BY source_key ORDER BY is_variant DESC, seq DESC) AS bytes
            FROM renditions) AS kept
          WHERE bytes > 16777216)
        RETURNING key)
      INSERT INTO discarded_objects (key, unfinished) SELECT key, false FROM dropped ON CONFLICT DO NOTHING`);

    // An image with a rendition is known to decode.
    await runner.query(`
      SELECT FROM (
        SELECT id FROM files WHERE width IS NOT NULL
          AND NOT EXISTS (SELECT FROM renditions WHERE file_id = files.id AND checksum IS NOT NULL)
      ) AS doubtful, graphile_worker.add_job('remeasure-image', to_json(doubtful.id), max_attempts => 5, priority => 1)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      SELECT FROM graphile_worker.complete_jobs(
        ARRAY(SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'remeasure-image'))`);
  }
}
