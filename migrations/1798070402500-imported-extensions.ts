import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Only an imported file has a record of the name that it came with. */
const GIVEN = String.raw`lower(substring(imported_as FROM '\.(\w+)$'))`;

/** The extension that a file was stored with, and those that it should have kept. */
const RENAMED = `(VALUES
  ('bin', '{stl,dat,sav,key,iso,dmg,tar,dcm,fbx,pgp,mp3,aac,mov}'::text[]),
  ('txt', '{stl,dat,sav,key,fbx,pgp,mts}'),
  ('mp4', '{m4a,m4b,m4p,m4r,m4v,mov,3gp}')) AS renamed (stored, kept)`;

export class ImportedExtensions1798070402500 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `UPDATE files SET extension = ${GIVEN} FROM ${RENAMED} WHERE extension = stored AND ${GIVEN} = ANY(kept)`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE files SET extension = stored FROM ${RENAMED}
      WHERE extension = ${GIVEN} AND extension = ANY(kept)
        AND type = CASE stored WHEN 'bin' THEN 'application/octet-stream' WHEN 'txt' THEN 'text/plain' ELSE 'video/mp4' END`);
  }
}
