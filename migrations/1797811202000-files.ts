import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Files1797811202000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE files (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        owner_id uuid CONSTRAINT files_owner_exists REFERENCES users ON DELETE SET NULL,
        name text NOT NULL CHECK (name <> ''),
        extension text,
        type text NOT NULL,
        size bigint NOT NULL CHECK (size >= 0),
        path text NOT NULL UNIQUE,
        checksum text NOT NULL CHECK (checksum ~ '^[0-9a-f]{64}$'),
        width integer,
        height integer,
        title text,
        alt_text text,
        visibility text NOT NULL CHECK (visibility IN ('public', 'private')),
        download_count bigint NOT NULL DEFAULT 0,
        imported_as text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CHECK ((width IS NULL) = (height IS NULL))
      );
      CREATE INDEX ON files (owner_id, seq) INCLUDE (size);
      CREATE UNIQUE INDEX ON files (checksum, imported_as) WHERE imported_as IS NOT NULL;

      CREATE TABLE file_grants (
        file_id uuid REFERENCES files ON DELETE CASCADE,
        user_id uuid CONSTRAINT file_grants_user_exists REFERENCES users ON DELETE CASCADE,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (file_id, user_id)
      );
      CREATE INDEX ON file_grants (user_id);

      -- Keys that are being written, and that no other row names yet.
      CREATE TABLE pending_objects (
        key text PRIMARY KEY,
        payer_id uuid,
        reserved bigint NOT NULL DEFAULT 0 CHECK (reserved >= 0),
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX ON pending_objects (payer_id);

      -- Keys whose bytes are still to be deleted.
      CREATE TABLE discarded_objects (
        key text PRIMARY KEY,
        unfinished boolean NOT NULL,
        discarded_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE upload_sessions (
        id uuid PRIMARY KEY,
        protocol text NOT NULL CHECK (protocol IN ('chunk', 'tus')),
        owner_id uuid REFERENCES users ON DELETE SET NULL,
        file_id uuid NOT NULL,
        filename text NOT NULL,
        details jsonb NOT NULL,
        tus_metadata jsonb,
        size bigint CHECK (size >= 0),
        total_chunks integer CHECK (total_chunks > 0),
        received integer NOT NULL DEFAULT 0,
        received_bytes bigint NOT NULL DEFAULT 0 CHECK (received_bytes <= size),
        last_position bigint,
        status text NOT NULL DEFAULT 'receiving'
          CHECK (status IN ('receiving', 'assembling', 'complete', 'failed')),
        assembler_until timestamptz(3),
        error jsonb,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        expires_at timestamptz(3) NOT NULL,
        CHECK ((protocol = 'chunk') = (total_chunks IS NOT NULL)),
        CHECK ((status = 'failed') = (error IS NOT NULL))
      );
      CREATE INDEX ON upload_sessions (owner_id);
      CREATE INDEX ON upload_sessions (expires_at);
      CREATE INDEX ON upload_sessions (id) WHERE status = 'assembling';

      -- A position is a chunk's index, or a tus piece's offset. Nothing cascades to a row that names a key.
      CREATE TABLE upload_pieces (
        session_id uuid REFERENCES upload_sessions,
        position bigint CHECK (position >= 0),
        key text NOT NULL UNIQUE,
        size bigint NOT NULL CHECK (size >= 0),
        PRIMARY KEY (session_id, position)
      );

      -- A row with no checksum is a claim: some instance is making that rendition.
      CREATE TABLE renditions (
        key text PRIMARY KEY,
        seq bigint GENERATED ALWAYS AS IDENTITY,
        source_key text NOT NULL,
        name text NOT NULL,
        file_id uuid CONSTRAINT renditions_file_exists REFERENCES files DEFERRABLE INITIALLY DEFERRED,
        is_variant boolean NOT NULL,
        size bigint,
        checksum text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        UNIQUE (source_key, name),
        CHECK ((size IS NULL) = (checksum IS NULL))
      );
      CREATE INDEX ON renditions (file_id);
      CREATE INDEX ON renditions (created_at) WHERE checksum IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE renditions, upload_pieces, upload_sessions, discarded_objects, pending_objects,
        file_grants, files`);
  }
}
