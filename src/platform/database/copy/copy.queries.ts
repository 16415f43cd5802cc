/** What a copy needs to know of a database. Every name comes quoted, ready to stand in a statement. */

export interface Table {
  name: string;
  /** Those that can be written, with commas between. */
  columns: string;
}

/** Queued jobs count as one table, of which a copy takes these columns. */
export const JOBS: Table = {
  name: 'graphile_worker._private_jobs',
  columns: 'identifier, payload, run_at, max_attempts, priority',
};

/** Both sides keep their own record of migrations, and an extension fills its own tables. */
export const TABLES = `
  SELECT c.oid::regclass::text AS name, (
    SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute
    WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind = 'r' AND n.nspname = current_schema() AND c.relname NOT IN ('migrations', 'module_migrations')
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
  ORDER BY 1`;

/** A row goes as PostgreSQL's own text for it, so no value passes through a JavaScript type. */
export function selectRows({ name }: Table): string {
  if (name !== JOBS.name) return `SELECT (t.*)::text AS text FROM ${name} t`;
  return `
    SELECT to_json(job)::text AS text FROM (
      SELECT ${JOBS.columns} FROM ${name} j JOIN graphile_worker._private_tasks t ON t.id = j.task_id
      WHERE attempts < max_attempts OR locked_at IS NOT NULL ORDER BY j.id) job`;
}

/** Jobs are queued afresh: nobody here is running them, and a later graphile-worker may have other tables. */
export function insertRows({ name, columns }: Table): string {
  if (name !== JOBS.name) {
    return `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${columns} FROM unnest($1::${name}[])`;
  }
  return `
    SELECT FROM graphile_worker.add_jobs(ARRAY(
      SELECT json_populate_record(NULL::graphile_worker.job_spec, job) FROM unnest($1::json[]) job))`;
}

export interface ForeignKey {
  table: string;
  name: string;
  definition: string;
}

export const FOREIGN_KEYS = `
  SELECT conrelid::regclass::text AS table, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
  FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::text[]::regclass[])`;

export interface Sequence {
  name: string;
  value: string;
}

export const USED_SEQUENCES = `
  SELECT format('%I.%I', schemaname, sequencename)::regclass::text AS name, last_value::text AS value
  FROM pg_sequences
  WHERE schemaname = current_schema() AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'`;

/** Rows travel as text, so both servers must write and read it alike, whatever their own settings. */
export const PLAIN_TEXT_FORMATS = `
  SET LOCAL DateStyle = 'ISO, YMD';
  SET LOCAL IntervalStyle = postgres;
  SET LOCAL extra_float_digits = 3;
  SET LOCAL statement_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0`;
