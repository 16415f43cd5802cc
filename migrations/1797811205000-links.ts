import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Links1797811205000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE link_types (
        id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        name text NOT NULL,
        -- A path names a type by its id or by its slug, so no slug looks like an id.
        slug text NOT NULL UNIQUE CHECK (slug !~ '^[0-9]*$'),
        is_active boolean NOT NULL
      );
      CREATE UNIQUE INDEX link_types_name_unique ON link_types (lower(name));

      CREATE TABLE link_groups (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        link_type_id integer NOT NULL CONSTRAINT link_type_in_use REFERENCES link_types,
        based_on text,
        one_way boolean NOT NULL
      );
      CREATE INDEX ON link_groups (link_type_id);

      CREATE TABLE link_group_members (
        group_id uuid NOT NULL REFERENCES link_groups ON DELETE CASCADE,
        seq bigint GENERATED ALWAYS AS IDENTITY,
        model_type text NOT NULL,
        model_id text NOT NULL,
        -- Whether it leads to the other members: every peer does, and the base of a one-way group.
        leads boolean NOT NULL,
        PRIMARY KEY (group_id, model_type, model_id)
      );
      CREATE INDEX ON link_group_members (model_type, model_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE link_group_members, link_groups, link_types');
  }
}
