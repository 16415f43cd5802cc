import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Addresses1797811204000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE EXTENSION IF NOT EXISTS cube;

      -- A point on the unit sphere, where neither the date line nor a pole is a special case.
      -- earthdistance has the like, but only a superuser may install it.
      CREATE FUNCTION globe_point(latitude float8, longitude float8) RETURNS cube
        LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
        RETURN cube(ARRAY[cosd(latitude) * cosd(longitude), cosd(latitude) * sind(longitude), sind(latitude)]);

      CREATE TABLE addresses (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        street text,
        street_extra text,
        building text,
        floor text,
        room text,
        postal_code text,
        city text,
        state text,
        county text,
        country_code text CHECK (country_code ~ '^[A-Z]{2}$'),
        latitude float8 CHECK (latitude BETWEEN -90 AND 90),
        longitude float8 CHECK (longitude BETWEEN -180 AND 180),
        altitude float8,
        notes text,
        meta jsonb,
        point cube GENERATED ALWAYS AS (globe_point(latitude, longitude)) STORED,
        street_key text NOT NULL,
        postal_code_key text NOT NULL,
        city_key text NOT NULL,
        floor_key text NOT NULL,
        room_key text NOT NULL,
        search_text text NOT NULL,
        created_by uuid REFERENCES users ON DELETE SET NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        deleted_at timestamptz(3),
        CHECK ((latitude IS NULL) = (longitude IS NULL))
      );
      CREATE INDEX ON addresses USING gist (point) WHERE point IS NOT NULL AND deleted_at IS NULL;
      CREATE INDEX ON addresses (latitude, longitude) WHERE latitude IS NOT NULL AND deleted_at IS NULL;
      CREATE INDEX ON addresses (city_key, street_key);
      CREATE INDEX ON addresses (postal_code_key);
      CREATE INDEX ON addresses (created_by);

      CREATE TABLE address_links (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        address_id uuid NOT NULL REFERENCES addresses,
        owner_type text NOT NULL,
        owner_id text NOT NULL,
        type text NOT NULL CHECK (type IN (
          'home', 'secondary_residence', 'office', 'headquarters', 'branch', 'factory', 'warehouse', 'shipping',
          'billing', 'return', 'pickup', 'point_of_interest', 'site', 'temporary', 'contact', 'legal', 'other'
        )),
        label text,
        is_primary boolean NOT NULL,
        active_from timestamptz(3),
        active_until timestamptz(3),
        meta jsonb,
        CHECK (active_from < active_until)
      );
      CREATE UNIQUE INDEX ON address_links (owner_type, owner_id, type) WHERE is_primary;
      CREATE INDEX ON address_links (owner_type, owner_id, seq);
      CREATE INDEX ON address_links (address_id);

      CREATE TABLE address_assignments (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        address_link_id uuid NOT NULL REFERENCES address_links ON DELETE CASCADE,
        model_type text NOT NULL,
        model_id text NOT NULL,
        role text NOT NULL,
        label text,
        meta jsonb
      );
      CREATE INDEX ON address_assignments (model_type, model_id, seq);
      CREATE INDEX ON address_assignments (address_link_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE address_assignments, address_links, addresses; DROP FUNCTION globe_point');
  }
}
