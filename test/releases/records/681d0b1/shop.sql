--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: graphile_worker; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA graphile_worker;


--
-- Name: btree_gist; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS btree_gist WITH SCHEMA public;


--
-- Name: cube; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS cube WITH SCHEMA public;


--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;


--
-- Name: unaccent; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS unaccent WITH SCHEMA public;


--
-- Name: job_spec; Type: TYPE; Schema: graphile_worker; Owner: -
--

CREATE TYPE graphile_worker.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: _private_jobs; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);


--
-- Name: add_job(text, json, text, timestamp with time zone, integer, text, integer, text[], text); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
    select * into v_job
    from "graphile_worker".add_jobs(
      ARRAY[(
        identifier,
        payload,
        queue_name,
        run_at,
        max_attempts::smallint,
        job_key,
        priority::smallint,
        flags
      )::"graphile_worker".job_spec],
      (job_key_mode = 'preserve_run_at')
    )
    limit 1;
    return v_job;
  elsif job_key_mode = 'unsafe_dedupe' then
    -- Ensure all the tasks exist
    insert into "graphile_worker"._private_tasks as tasks (identifier)
    values (add_job.identifier)
    on conflict do nothing;
    -- Ensure all the queues exist
    if add_job.queue_name is not null then
      insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
      values (add_job.queue_name)
      on conflict do nothing;
    end if;
    -- Insert job, but if one already exists then do nothing, even if the
    -- existing job has already started (and thus represents an out-of-date
    -- world state). This is dangerous because it means that whatever state
    -- change triggered this add_job may not be acted upon (since it happened
    -- after the existing job started executing, but no further job is being
    -- scheduled), but it is useful in very rare circumstances for
    -- de-duplication. If in doubt, DO NOT USE THIS.
    insert into "graphile_worker"._private_jobs as jobs (
      job_queue_id,
      task_id,
      payload,
      run_at,
      max_attempts,
      key,
      priority,
      flags
    )
      select
        job_queues.id,
        tasks.id,
        coalesce(add_job.payload, '{}'::json),
        coalesce(add_job.run_at, now()),
        coalesce(add_job.max_attempts::smallint, 25::smallint),
        add_job.job_key,
        coalesce(add_job.priority::smallint, 0::smallint),
        (
          select jsonb_object_agg(flag, true)
          from unnest(add_job.flags) as item(flag)
        )
      from "graphile_worker"._private_tasks as tasks
      left join "graphile_worker"._private_job_queues as job_queues
      on job_queues.queue_name = add_job.queue_name
      where tasks.identifier = add_job.identifier
    on conflict (key)
      -- Bump the updated_at so that there's something to return
      do update set
        revision = jobs.revision + 1,
        updated_at = now()
      returning *
      into v_job;
    if v_job.revision = 0 then
      perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
    end if;
    return v_job;
  else
    raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
  end if;
end;
$$;


--
-- Name: add_jobs(graphile_worker.job_spec[], boolean); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.add_jobs(specs graphile_worker.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
begin
  -- Ensure all the tasks exist
  insert into "graphile_worker"._private_tasks as tasks (identifier)
  select distinct spec.identifier
  from unnest(specs) spec
  on conflict do nothing;
  -- Ensure all the queues exist
  insert into "graphile_worker"._private_job_queues as job_queues (queue_name)
  select distinct spec.queue_name
  from unnest(specs) spec
  where spec.queue_name is not null
  on conflict do nothing;
  -- Ensure any locked jobs have their key cleared - in the case of locked
  -- existing job create a new job instead as it must have already started
  -- executing (i.e. it's world state is out of date, and the fact add_job
  -- has been called again implies there's new information that needs to be
  -- acted upon).
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  from unnest(specs) spec
  where spec.job_key is not null
  and jobs.key = spec.job_key
  and is_available is not true;

  -- WARNING: this count is not 100% accurate; 'on conflict' clause will cause it to be an overestimate
  perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');

  -- TODO: is there a risk that a conflict could occur depending on the
  -- isolation level?
  return query insert into "graphile_worker"._private_jobs as jobs (
    job_queue_id,
    task_id,
    payload,
    run_at,
    max_attempts,
    key,
    priority,
    flags
  )
    select
      job_queues.id,
      tasks.id,
      coalesce(spec.payload, '{}'::json),
      coalesce(spec.run_at, now()),
      coalesce(spec.max_attempts, 25),
      spec.job_key,
      coalesce(spec.priority, 0),
      (
        select jsonb_object_agg(flag, true)
        from unnest(spec.flags) as item(flag)
      )
    from unnest(specs) spec
    inner join "graphile_worker"._private_tasks as tasks
    on tasks.identifier = spec.identifier
    left join "graphile_worker"._private_job_queues as job_queues
    on job_queues.queue_name = spec.queue_name
  on conflict (key) do update set
    job_queue_id = excluded.job_queue_id,
    task_id = excluded.task_id,
    payload =
      case
      when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
        (jobs.payload::jsonb || excluded.payload::jsonb)::json
      else
        excluded.payload
      end,
    max_attempts = excluded.max_attempts,
    run_at = (case
      when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
      else excluded.run_at
    end),
    priority = excluded.priority,
    revision = jobs.revision + 1,
    flags = excluded.flags,
    -- always reset error/retry state
    attempts = 0,
    last_error = null,
    updated_at = now()
  where jobs.locked_at is null
  returning *;
end;
$$;


--
-- Name: complete_jobs(bigint[]); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.complete_jobs(job_ids bigint[]) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  delete from "graphile_worker"._private_jobs as jobs
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < now() - interval '4 hours'
    )
    returning *;
$$;


--
-- Name: force_unlock_workers(text[]); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
update "graphile_worker"._private_jobs as jobs
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
update "graphile_worker"._private_job_queues as job_queues
set locked_at = null, locked_by = null
where locked_by = any(worker_ids);
$$;


--
-- Name: permanently_fail_jobs(bigint[], text); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      last_error = coalesce(error_message, 'Manually marked as failed'),
      attempts = max_attempts,
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;


--
-- Name: remove_job(text); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.remove_job(job_key text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
  v_job "graphile_worker"._private_jobs;
begin
  -- Delete job if not locked
  delete from "graphile_worker"._private_jobs as jobs
    where key = job_key
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
  returning * into v_job;
  if not (v_job is null) then
    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":-1}');
    return v_job;
  end if;
  -- Otherwise prevent job from retrying, and clear the key
  update "graphile_worker"._private_jobs as jobs
  set
    key = null,
    attempts = jobs.max_attempts,
    updated_at = now()
  where key = job_key
  returning * into v_job;
  return v_job;
end;
$$;


--
-- Name: reschedule_jobs(bigint[], timestamp with time zone, integer, integer, integer); Type: FUNCTION; Schema: graphile_worker; Owner: -
--

CREATE FUNCTION graphile_worker.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
  update "graphile_worker"._private_jobs as jobs
    set
      run_at = coalesce(reschedule_jobs.run_at, jobs.run_at),
      priority = coalesce(reschedule_jobs.priority::smallint, jobs.priority),
      attempts = coalesce(reschedule_jobs.attempts::smallint, jobs.attempts),
      max_attempts = coalesce(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
      updated_at = now()
    where id = any(job_ids)
    and (
      locked_at is null
    or
      locked_at < NOW() - interval '4 hours'
    )
    returning *;
$$;


--
-- Name: effective_state(text, text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.effective_state(own text, master text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((own IS NULL) OR (own = 'active'::text)) THEN COALESCE(master, 'active'::text) WHEN ((master IS NULL) OR (master = ANY (ARRAY['active'::text, own])) OR (own = ANY (ARRAY['draft'::text, 'inactive'::text]))) THEN own WHEN (master = ANY (ARRAY['draft'::text, 'inactive'::text])) THEN master ELSE 'retired'::text END;


--
-- Name: fold_text(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.fold_text(words text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN replace(lower(public.unaccent('public.unaccent'::regdictionary, NORMALIZE(words, NFKC))), 'ς'::text, 'σ'::text);


--
-- Name: globe_point(double precision, double precision); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.globe_point(latitude double precision, longitude double precision) RETURNS public.cube
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN public.cube(ARRAY[(cosd(latitude) * cosd(longitude)), (cosd(latitude) * sind(longitude)), sind(latitude)]);


--
-- Name: near_spellings(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.near_spellings(word text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (word || ARRAY(SELECT OVERLAY(near_spellings.word PLACING ''::text FROM n.n FOR 1) AS "overlay" FROM generate_series(1, length(near_spellings.word)) n(n)));


--
-- Name: peak_claimed(uuid, timestamp with time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.peak_claimed(product uuid, since timestamp with time zone) RETURNS bigint
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
      DECLARE
        total bigint;
        any_ends boolean;
      BEGIN
        SELECT coalesce(sum(quantity), 0), bool_or(ends_at IS NOT NULL) INTO total, any_ends FROM claims
        WHERE product_id = product AND busy && tstzrange(since, NULL)
          AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > since);
        -- Claims on goods have no end, so sooner or later they all overlap.
        IF any_ends IS NOT TRUE THEN RETURN total; END IF;

        RETURN (SELECT max(level) FROM (
          SELECT sum(sum(step.change)) OVER (ORDER BY step.at) AS level
          FROM claims, LATERAL (VALUES (lower(busy), quantity), (upper(busy), -quantity)) AS step (at, change)
          WHERE product_id = product AND busy && tstzrange(since, NULL)
            AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > since)
          GROUP BY step.at) AS levels);
      END $$;


--
-- Name: product_prices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.product_prices (
    product_id uuid NOT NULL,
    currency text NOT NULL,
    unit_amount bigint NOT NULL,
    original_amount bigint,
    sale_unit_amount bigint,
    sale_from timestamp(3) with time zone,
    sale_until timestamp(3) with time zone,
    CONSTRAINT product_prices_check CHECK ((sale_until > sale_from)),
    CONSTRAINT product_prices_original_amount_check CHECK ((original_amount >= 0)),
    CONSTRAINT product_prices_sale_unit_amount_check CHECK ((sale_unit_amount >= 0)),
    CONSTRAINT product_prices_unit_amount_check CHECK ((unit_amount >= 0))
);


--
-- Name: price_at(public.product_prices, timestamp with time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.price_at(price public.product_prices, instant timestamp with time zone) RETURNS bigint
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN ((instant < (price).sale_from) OR (instant >= (price).sale_until)) THEN (price).unit_amount ELSE COALESCE((price).sale_unit_amount, (price).unit_amount) END;


--
-- Name: property_facets(jsonb[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.property_facets(VARIADIC sets jsonb[]) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT ((jsonb_each_text.key || '='::text) || lower(jsonb_each_text.value)) FROM unnest(property_facets.sets) properties(properties), LATERAL jsonb_each_text(properties.properties) jsonb_each_text(key, value));


--
-- Name: refresh_listed_prices(uuid[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refresh_listed_prices(changed uuid[]) RETURNS void
    LANGUAGE plpgsql
    AS $_$
  DECLARE
    ids uuid[];
  BEGIN
    EXECUTE 'SELECT ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY($1))' INTO ids USING changed;
    EXECUTE 'DELETE FROM listed_prices WHERE product_id = ANY($1)' USING ids;

    EXECUTE $sql$
      INSERT INTO listed_prices
      SELECT p.id, p.seq, step.* FROM products p, LATERAL (
        WITH offers AS (
          SELECT DISTINCT ON (v.id, price.currency) price
          FROM (SELECT) AS master
          LEFT JOIN products v ON v.master_id = p.id AND coalesce(v.state, 'active') IN ('active', 'unavailable')
          JOIN product_prices price ON price.product_id = ANY(ARRAY[v.id, p.id])
          ORDER BY v.id, price.currency, price.product_id = p.id),
        turns AS (
          SELECT DISTINCT (price).currency, at
          FROM offers, unnest(ARRAY['-infinity', (price).sale_from, (price).sale_until]) AS at WHERE at IS NOT NULL)
        SELECT currency, at, lead(at, 1, 'infinity') OVER (PARTITION BY currency ORDER BY at),
               min(price_at(price, at)), nullif(max(price_at(price, at)), min(price_at(price, at)))
        FROM turns JOIN offers ON (price).currency = turns.currency GROUP BY currency, at
      ) step
      -- A pool's price follows its free items, so it is worked out when it is asked for.
      WHERE p.id = ANY($1) AND p.type NOT IN ('variation', 'pool')
    $sql$ USING ids;
  END $_$;


--
-- Name: refresh_listings(uuid[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refresh_listings(changed uuid[]) RETURNS void
    LANGUAGE plpgsql
    AS $_$
  DECLARE
    ids uuid[];
  BEGIN
    EXECUTE 'SELECT ARRAY(SELECT DISTINCT coalesce(master_id, id) FROM products WHERE id = ANY($1))' INTO ids USING changed;
    EXECUTE 'DELETE FROM product_listings WHERE product_id = ANY($1)' USING ids;

    EXECUTE $sql$
      WITH listed AS (
        INSERT INTO product_listings
        SELECT p.id, p.seq, left(fold_text(p.name), 255), family.facets,
               array_to_tsvector(family.title), array_to_tsvector(family.title || family.body)
        FROM products p, LATERAL (
          SELECT search_words(left(string_agg(concat_ws(' ', m.name, m.sku,
                   -- "AB-17" is also found as "AB17", and the other way round.
                   regexp_replace(m.sku, '[[:punct:] ]', '', 'g'), regexp_replace(m.sku, '\d+', ' \& ', 'g')
                 ), ' '), 50000)) AS title,
                 search_words(left(regexp_replace(string_agg(concat_ws(' ',
                   (SELECT string_agg(value #>> '{}', ' ') FROM jsonb_each(m.properties) WHERE jsonb_typeof(value) = 'string'),
                   m.ext_title, m.meta_keywords, m.excerpt, m.description
                 ), ' '), '</?[a-zA-Z][^<>]*>', ' ', 'g'), 100000)) AS body,
                 ARRAY(SELECT DISTINCT unnest(property_facets(properties)) FROM products
                       WHERE id = p.id OR master_id = p.id) AS facets
          FROM (SELECT p.* UNION ALL SELECT * FROM products
                WHERE master_id = p.id AND coalesce(state, 'active') IN ('active', 'unavailable')) m
        ) family
        WHERE p.id = ANY($1) AND p.type <> 'variation' ORDER BY p.seq
        RETURNING document),
      words AS (SELECT DISTINCT unnest(tsvector_to_array(document)) COLLATE "C" AS word FROM listed)
      INSERT INTO search_vocabulary
      SELECT word, near_spellings(word) FROM words
      WHERE length(word) >= 3 AND word !~ '\d' AND NOT EXISTS (SELECT FROM search_vocabulary v WHERE v.word = words.word)
      ORDER BY word ON CONFLICT DO NOTHING
    $sql$ USING ids;

    -- A variant's sale doesn't lock its master. Sales before this statement are in the next one's sum, and
    -- later ones wait to be added to it.
    EXECUTE 'SELECT FROM listed_sales WHERE product_id = ANY($1) ORDER BY product_id FOR NO KEY UPDATE' USING ids;
    EXECUTE $sql$
      INSERT INTO listed_sales AS listed
      SELECT id, seq, CASE WHEN type <> 'variable' THEN units_sold
        ELSE (SELECT coalesce(sum(units_sold), 0) FROM products WHERE master_id = p.id) END
      FROM products p WHERE id = ANY($1) AND type <> 'variation'
      ON CONFLICT (product_id) DO UPDATE SET units_sold = excluded.units_sold WHERE listed.units_sold <> excluded.units_sold
    $sql$ USING ids;

    PERFORM refresh_listed_prices(ids);
  END $_$;


--
-- Name: search_words(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.search_words(words text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN array_remove(string_to_array(regexp_replace(regexp_replace(replace(public.fold_text(words), ''''::text, ''::text), '[\x01-\x1f\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\xbf\x2000-\x206f\x3000-\x303f]+'::text, ' '::text, 'g'::text), '[\x0e00-\x0e7f\x3040-\x9fff]|[^ ]{60}'::text, ' \& '::text, 'g'::text), ' '::text), ''::text);


--
-- Name: search_query(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.search_query(words text) RETURNS tsquery
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ((SELECT (string_agg(quote_literal(word.word), ' & '::text) || ':*'::text) FROM unnest(public.search_words(search_query.words)) word(word)))::tsquery;


--
-- Name: taken_at(uuid, timestamp with time zone); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.taken_at(product uuid, instant timestamp with time zone) RETURNS bigint
    LANGUAGE plpgsql STABLE PARALLEL SAFE
    AS $$
      BEGIN
        IF EXISTS (SELECT FROM blackouts WHERE product_id = product AND ends_at > instant AND starts_at <= instant) THEN
          RETURN 9223372036854775807;
        END IF;
        RETURN (SELECT coalesce(sum(quantity), 0) FROM claims WHERE product_id = product AND busy @> instant
          AND status IN ('held', 'confirmed') AND (status = 'confirmed' OR expires_at > instant));
      END $$;


--
-- Name: _private_job_queues; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);


--
-- Name: _private_known_crontabs; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);


--
-- Name: _private_tasks; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);


--
-- Name: job_queues_id_seq; Type: SEQUENCE; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: jobs; Type: VIEW; Schema: graphile_worker; Owner: -
--

CREATE VIEW graphile_worker.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((graphile_worker._private_jobs jobs
     JOIN graphile_worker._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN graphile_worker._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));


--
-- Name: jobs_id_seq1; Type: SEQUENCE; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: graphile_worker; Owner: -
--

CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);


--
-- Name: tasks_id_seq; Type: SEQUENCE; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: address_assignments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.address_assignments (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    address_link_id uuid NOT NULL,
    model_type text NOT NULL,
    model_id text NOT NULL,
    role text NOT NULL,
    label text,
    meta jsonb
);


--
-- Name: address_assignments_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.address_assignments ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.address_assignments_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: address_links; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.address_links (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    address_id uuid NOT NULL,
    owner_type text NOT NULL,
    owner_id text NOT NULL,
    type text NOT NULL,
    label text,
    is_primary boolean NOT NULL,
    active_from timestamp(3) with time zone,
    active_until timestamp(3) with time zone,
    meta jsonb,
    CONSTRAINT address_links_check CHECK ((active_from < active_until)),
    CONSTRAINT address_links_type_check CHECK ((type = ANY (ARRAY['home'::text, 'secondary_residence'::text, 'office'::text, 'headquarters'::text, 'branch'::text, 'factory'::text, 'warehouse'::text, 'shipping'::text, 'billing'::text, 'return'::text, 'pickup'::text, 'point_of_interest'::text, 'site'::text, 'temporary'::text, 'contact'::text, 'legal'::text, 'other'::text])))
);


--
-- Name: address_links_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.address_links ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.address_links_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: addresses; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.addresses (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    street text,
    street_extra text,
    building text,
    floor text,
    room text,
    postal_code text,
    city text,
    state text,
    county text,
    country_code text,
    latitude double precision,
    longitude double precision,
    altitude double precision,
    notes text,
    meta jsonb,
    point public.cube GENERATED ALWAYS AS (public.globe_point(latitude, longitude)) STORED,
    street_key text NOT NULL,
    postal_code_key text NOT NULL,
    city_key text NOT NULL,
    floor_key text NOT NULL,
    room_key text NOT NULL,
    search_text text NOT NULL,
    created_by uuid,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    deleted_at timestamp(3) with time zone,
    CONSTRAINT addresses_check CHECK (((latitude IS NULL) = (longitude IS NULL))),
    CONSTRAINT addresses_country_code_check CHECK ((country_code ~ '^[A-Z]{2}$'::text)),
    CONSTRAINT addresses_latitude_check CHECK (((latitude >= ('-90'::integer)::double precision) AND (latitude <= (90)::double precision))),
    CONSTRAINT addresses_longitude_check CHECK (((longitude >= ('-180'::integer)::double precision) AND (longitude <= (180)::double precision)))
);


--
-- Name: addresses_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.addresses ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.addresses_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: attachments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attachments (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    model_type text NOT NULL,
    model_id text NOT NULL,
    file_id uuid NOT NULL,
    role text,
    "position" integer,
    meta jsonb DEFAULT '{}'::jsonb NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT attachments_role_check CHECK ((role <> ''::text))
);


--
-- Name: attachments_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.attachments ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.attachments_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: blackouts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.blackouts (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    product_id uuid NOT NULL,
    starts_at timestamp(3) with time zone NOT NULL,
    ends_at timestamp(3) with time zone NOT NULL,
    note text,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT blackouts_check CHECK ((ends_at > starts_at))
);


--
-- Name: blackouts_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.blackouts ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.blackouts_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: cart_items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.cart_items (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    cart_id uuid NOT NULL,
    product_id uuid NOT NULL,
    name text NOT NULL,
    is_pool boolean NOT NULL,
    quantity integer NOT NULL,
    starts_at timestamp(3) with time zone,
    ends_at timestamp(3) with time zone,
    has_own_dates boolean NOT NULL,
    units integer NOT NULL,
    price bigint NOT NULL,
    regular_price bigint NOT NULL,
    parameters jsonb NOT NULL,
    needs_dates boolean NOT NULL,
    CONSTRAINT cart_items_check CHECK ((ends_at > starts_at)),
    CONSTRAINT cart_items_check1 CHECK (((NOT needs_dates) OR (starts_at IS NULL))),
    CONSTRAINT cart_items_check2 CHECK (((starts_at IS NULL) = (ends_at IS NULL))),
    CONSTRAINT cart_items_price_check CHECK ((price >= 0)),
    CONSTRAINT cart_items_quantity_check CHECK ((quantity > 0)),
    CONSTRAINT cart_items_regular_price_check CHECK ((regular_price >= 0)),
    CONSTRAINT cart_items_units_check CHECK ((units > 0))
);


--
-- Name: cart_items_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.cart_items ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.cart_items_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: carts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.carts (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    user_id uuid,
    status text DEFAULT 'open'::text NOT NULL,
    currency text NOT NULL,
    from_text text,
    until_text text,
    price_changed boolean DEFAULT false NOT NULL,
    checked_out_at timestamp(3) with time zone,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT carts_check CHECK (((from_text IS NULL) = (until_text IS NULL))),
    CONSTRAINT carts_status_check CHECK ((status = ANY (ARRAY['open'::text, 'checked_out'::text, 'merged'::text])))
);


--
-- Name: carts_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.carts ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.carts_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: categories; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.categories (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    parent_id uuid,
    name text NOT NULL,
    slug text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT categories_check CHECK ((parent_id <> id))
);


--
-- Name: categories_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.categories ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.categories_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: claims; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.claims (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    product_id uuid NOT NULL,
    via_id uuid,
    quantity integer NOT NULL,
    busy tstzrange NOT NULL,
    ends_at timestamp(3) with time zone,
    status text NOT NULL,
    expires_at timestamp(3) with time zone,
    pinned boolean DEFAULT false NOT NULL,
    reference_type text,
    reference_id text,
    line_id uuid,
    note text,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT claims_busy_check CHECK ((lower_inc(busy) AND (NOT upper_inc(busy)))),
    CONSTRAINT claims_check CHECK ((((ends_at IS NULL) = upper_inf(busy)) AND (ends_at > lower(busy)) AND (ends_at <= upper(busy)))),
    CONSTRAINT claims_check1 CHECK (((status <> 'held'::text) OR (expires_at IS NOT NULL))),
    CONSTRAINT claims_check2 CHECK (((reference_type IS NULL) = (reference_id IS NULL))),
    CONSTRAINT claims_quantity_check CHECK ((quantity > 0)),
    CONSTRAINT claims_status_check CHECK ((status = ANY (ARRAY['held'::text, 'confirmed'::text, 'fulfilled'::text, 'released'::text, 'expired'::text])))
);


--
-- Name: claims_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.claims ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.claims_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: discarded_objects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.discarded_objects (
    key text NOT NULL,
    unfinished boolean NOT NULL,
    discarded_at timestamp(3) with time zone DEFAULT now() NOT NULL
);


--
-- Name: file_grants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.file_grants (
    file_id uuid NOT NULL,
    user_id uuid NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL
);


--
-- Name: files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.files (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    owner_id uuid,
    name text NOT NULL,
    extension text,
    type text NOT NULL,
    size bigint NOT NULL,
    path text NOT NULL,
    checksum text NOT NULL,
    width integer,
    height integer,
    title text,
    alt_text text,
    visibility text NOT NULL,
    download_count bigint DEFAULT 0 NOT NULL,
    imported_as text,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT files_check CHECK (((width IS NULL) = (height IS NULL))),
    CONSTRAINT files_checksum_check CHECK ((checksum ~ '^[0-9a-f]{64}$'::text)),
    CONSTRAINT files_name_check CHECK ((name <> ''::text)),
    CONSTRAINT files_size_check CHECK ((size >= 0)),
    CONSTRAINT files_visibility_check CHECK ((visibility = ANY (ARRAY['public'::text, 'private'::text])))
);


--
-- Name: files_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.files ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.files_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    scope text NOT NULL,
    key text NOT NULL,
    fingerprint bytea NOT NULL,
    status smallint,
    body text,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL
);


--
-- Name: link_group_members; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.link_group_members (
    group_id uuid NOT NULL,
    seq bigint NOT NULL,
    model_type text NOT NULL,
    model_id text NOT NULL,
    leads boolean NOT NULL
);


--
-- Name: link_group_members_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.link_group_members ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.link_group_members_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: link_groups; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.link_groups (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    link_type_id integer NOT NULL,
    based_on text,
    one_way boolean NOT NULL
);


--
-- Name: link_groups_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.link_groups ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.link_groups_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: link_types; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.link_types (
    id integer NOT NULL,
    name text NOT NULL,
    slug text NOT NULL,
    is_active boolean NOT NULL,
    CONSTRAINT link_types_slug_check CHECK ((slug !~ '^[0-9]*$'::text))
);


--
-- Name: link_types_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.link_types ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.link_types_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: listed_prices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.listed_prices (
    product_id uuid NOT NULL,
    seq bigint NOT NULL,
    currency text NOT NULL,
    starts_at timestamp(3) with time zone NOT NULL,
    ends_at timestamp(3) with time zone NOT NULL,
    lowest bigint NOT NULL,
    highest bigint,
    CONSTRAINT listed_prices_check CHECK ((highest > lowest))
);


--
-- Name: listed_sales; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.listed_sales (
    product_id uuid NOT NULL,
    seq bigint NOT NULL,
    units_sold bigint NOT NULL
);


--
-- Name: migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);


--
-- Name: migrations_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: migrations_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;


--
-- Name: order_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.order_history (
    order_id uuid NOT NULL,
    seq bigint NOT NULL,
    event text NOT NULL,
    status text NOT NULL,
    payment_status text NOT NULL,
    note text,
    user_id uuid,
    created_at timestamp(3) with time zone DEFAULT clock_timestamp() NOT NULL
);


--
-- Name: order_history_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.order_history ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.order_history_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: order_items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.order_items (
    id uuid NOT NULL,
    order_id uuid NOT NULL,
    "position" integer NOT NULL,
    product_id uuid NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    sku text,
    quantity integer NOT NULL,
    starts_at timestamp(3) with time zone,
    ends_at timestamp(3) with time zone,
    units integer NOT NULL,
    price bigint NOT NULL,
    regular_price bigint NOT NULL,
    parameters jsonb NOT NULL,
    components jsonb NOT NULL,
    CONSTRAINT order_items_check CHECK ((ends_at > starts_at)),
    CONSTRAINT order_items_kind_check CHECK ((kind = ANY (ARRAY['single'::text, 'pool'::text, 'bundle'::text]))),
    CONSTRAINT order_items_price_check CHECK ((price >= 0)),
    CONSTRAINT order_items_quantity_check CHECK ((quantity > 0))
);


--
-- Name: orders; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.orders (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    cart_id uuid NOT NULL,
    user_id uuid,
    freed_cart boolean DEFAULT false NOT NULL,
    status text NOT NULL,
    payment_status text NOT NULL,
    payment_method text NOT NULL,
    email text NOT NULL,
    note text,
    currency text NOT NULL,
    total bigint NOT NULL,
    paid bigint DEFAULT 0 NOT NULL,
    paid_currency text,
    refunded bigint DEFAULT 0 NOT NULL,
    shipping_address jsonb,
    billing_address jsonb,
    created_at timestamp(3) with time zone NOT NULL,
    CONSTRAINT orders_check CHECK (((refunded >= 0) AND (refunded <= paid))),
    CONSTRAINT orders_check1 CHECK (((payment_status = 'unpaid'::text) = (paid_currency IS NULL))),
    CONSTRAINT orders_payment_status_check CHECK ((payment_status = ANY (ARRAY['unpaid'::text, 'paid'::text, 'partly_refunded'::text, 'refunded'::text]))),
    CONSTRAINT orders_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'confirmed'::text, 'completed'::text, 'failed'::text, 'cancelled'::text, 'on_hold'::text]))),
    CONSTRAINT orders_total_check CHECK ((total >= 0))
);


--
-- Name: orders_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.orders ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.orders_seq_seq
    START WITH 1001
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: password_attempts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.password_attempts (
    key text NOT NULL,
    count integer NOT NULL,
    resets_at timestamp(3) with time zone NOT NULL
);


--
-- Name: payment_pages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.payment_pages (
    order_id uuid NOT NULL,
    state text NOT NULL,
    reference text,
    payment_reference text,
    url text,
    success_url text NOT NULL,
    cancel_url text,
    expires_at timestamp(3) with time zone NOT NULL,
    held_until timestamp(3) with time zone NOT NULL,
    check_at timestamp(3) with time zone,
    CONSTRAINT payment_pages_state_check CHECK ((state = ANY (ARRAY['wanted'::text, 'open'::text, 'processing'::text, 'closed'::text])))
);


--
-- Name: pending_objects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pending_objects (
    key text NOT NULL,
    payer_id uuid,
    reserved bigint DEFAULT 0 NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL,
    CONSTRAINT pending_objects_reserved_check CHECK ((reserved >= 0))
);


--
-- Name: product_categories; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.product_categories (
    product_id uuid NOT NULL,
    category_id uuid NOT NULL,
    "position" integer DEFAULT 0 NOT NULL
);


--
-- Name: product_listings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.product_listings (
    product_id uuid NOT NULL,
    seq bigint NOT NULL,
    name_key text NOT NULL COLLATE pg_catalog."C",
    facets text[] NOT NULL,
    title tsvector NOT NULL,
    document tsvector NOT NULL
);


--
-- Name: product_relations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.product_relations (
    product_id uuid NOT NULL,
    type text NOT NULL,
    related_id uuid NOT NULL,
    seq bigint NOT NULL,
    sort_order integer DEFAULT 0 NOT NULL,
    quantity integer DEFAULT 1 NOT NULL,
    CONSTRAINT product_relations_check CHECK ((related_id <> product_id)),
    CONSTRAINT product_relations_quantity_check CHECK ((quantity > 0)),
    CONSTRAINT product_relations_type_check CHECK ((type = ANY (ARRAY['related'::text, 'upsell'::text, 'cross_sell'::text, 'downsell'::text, 'add_on'::text, 'bundle'::text, 'single'::text])))
);


--
-- Name: product_relations_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.product_relations ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.product_relations_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: products; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.products (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    type text NOT NULL,
    state text,
    master_id uuid,
    variant_order integer DEFAULT 0 NOT NULL,
    name text,
    slug text COLLATE pg_catalog."C",
    sku text,
    max_per_cart integer,
    manage_stock boolean DEFAULT false NOT NULL,
    stock bigint DEFAULT 0 NOT NULL,
    units_sold bigint DEFAULT 0 NOT NULL,
    last_sale_at timestamp(3) with time zone,
    booking_unit text,
    booking_time_zone text,
    booking_min_units integer,
    booking_max_units integer,
    booking_buffer_minutes integer,
    booking_lead_minutes integer,
    pricing_strategy text,
    reassign boolean DEFAULT false NOT NULL,
    excerpt text,
    description text,
    ext_title text,
    meta_keywords text,
    meta_description text,
    external_url text,
    meta jsonb DEFAULT '{}'::jsonb NOT NULL,
    properties jsonb DEFAULT '{}'::jsonb NOT NULL,
    weight double precision,
    height double precision,
    width double precision,
    length double precision,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    updated_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT products_booking_buffer_minutes_check CHECK ((booking_buffer_minutes >= 0)),
    CONSTRAINT products_booking_lead_minutes_check CHECK ((booking_lead_minutes >= 0)),
    CONSTRAINT products_booking_min_units_check CHECK ((booking_min_units > 0)),
    CONSTRAINT products_booking_unit_check CHECK ((booking_unit = ANY (ARRAY['day'::text, 'hour'::text]))),
    CONSTRAINT products_check CHECK ((booking_max_units >= COALESCE(booking_min_units, 1))),
    CONSTRAINT products_check1 CHECK (((type = 'variation'::text) OR ((name IS NOT NULL) AND (state IS NOT NULL) AND (master_id IS NULL)))),
    CONSTRAINT products_check2 CHECK (((type <> 'variation'::text) OR (slug IS NULL))),
    CONSTRAINT products_check3 CHECK (((type <> 'variable'::text) OR (sku IS NULL))),
    CONSTRAINT products_height_check CHECK ((height >= (0)::double precision)),
    CONSTRAINT products_length_check CHECK ((length >= (0)::double precision)),
    CONSTRAINT products_max_per_cart_check CHECK ((max_per_cart > 0)),
    CONSTRAINT products_pricing_strategy_check CHECK ((pricing_strategy = ANY (ARRAY['lowest'::text, 'highest'::text, 'average'::text, 'fixed'::text]))),
    CONSTRAINT products_state_check CHECK ((state = ANY (ARRAY['active'::text, 'unlisted'::text, 'unavailable'::text, 'retired'::text, 'draft'::text, 'inactive'::text]))),
    CONSTRAINT products_stock_check CHECK ((stock >= 0)),
    CONSTRAINT products_type_check CHECK ((type = ANY (ARRAY['simple'::text, 'variable'::text, 'variation'::text, 'grouped'::text, 'external'::text, 'booking'::text, 'pool'::text]))),
    CONSTRAINT products_units_sold_check CHECK ((units_sold >= 0)),
    CONSTRAINT products_weight_check CHECK ((weight >= (0)::double precision)),
    CONSTRAINT products_width_check CHECK ((width >= (0)::double precision))
)
WITH (fillfactor='85');


--
-- Name: products_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.products ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.products_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: properties; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.properties (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    name text NOT NULL,
    slug text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT properties_type_check CHECK ((type = ANY (ARRAY['text'::text, 'integer'::text, 'number'::text, 'boolean'::text])))
);


--
-- Name: properties_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.properties ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.properties_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: refunds; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.refunds (
    id uuid NOT NULL,
    seq bigint NOT NULL,
    order_id uuid NOT NULL,
    amount bigint NOT NULL,
    status text NOT NULL,
    restock boolean NOT NULL,
    reference text,
    failure text,
    check_at timestamp(3) with time zone,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT refunds_amount_check CHECK ((amount > 0)),
    CONSTRAINT refunds_check CHECK (((check_at IS NOT NULL) = (status = 'pending'::text))),
    CONSTRAINT refunds_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'succeeded'::text, 'failed'::text])))
);


--
-- Name: refunds_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.refunds ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.refunds_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: renditions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.renditions (
    key text NOT NULL,
    seq bigint NOT NULL,
    source_key text NOT NULL,
    name text NOT NULL,
    file_id uuid,
    is_variant boolean NOT NULL,
    size bigint,
    checksum text,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT renditions_check CHECK (((size IS NULL) = (checksum IS NULL)))
);


--
-- Name: renditions_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.renditions ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.renditions_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: search_vocabulary; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.search_vocabulary (
    word text NOT NULL COLLATE pg_catalog."C",
    spellings text[] NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: seasonal_rates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.seasonal_rates (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    product_id uuid NOT NULL,
    currency text NOT NULL,
    unit_amount bigint NOT NULL,
    from_date date,
    until_date date,
    weekdays smallint[],
    priority integer NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT seasonal_rates_check CHECK ((until_date > from_date)),
    CONSTRAINT seasonal_rates_unit_amount_check CHECK ((unit_amount >= 0)),
    CONSTRAINT seasonal_rates_weekdays_check CHECK (((weekdays <@ '{1,2,3,4,5,6,7}'::smallint[]) AND (cardinality(weekdays) > 0)))
);


--
-- Name: seasonal_rates_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.seasonal_rates ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.seasonal_rates_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: stock_entries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stock_entries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    product_id uuid NOT NULL,
    type text NOT NULL,
    change bigint NOT NULL,
    balance bigint NOT NULL,
    note text,
    reference_type text,
    reference_id text,
    claim_id uuid,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT stock_entries_balance_check CHECK ((balance >= 0)),
    CONSTRAINT stock_entries_check CHECK (((change <> 0) AND ((change > 0) = (type = ANY (ARRAY['increase'::text, 'return'::text]))))),
    CONSTRAINT stock_entries_type_check CHECK ((type = ANY (ARRAY['increase'::text, 'decrease'::text, 'return'::text, 'sale'::text])))
);


--
-- Name: stock_entries_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.stock_entries ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.stock_entries_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: stored_values; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stored_values (
    name text NOT NULL,
    value text NOT NULL
);


--
-- Name: tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tokens (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    user_id uuid NOT NULL,
    hash bytea NOT NULL,
    name text,
    expires_at timestamp(3) with time zone NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL
);


--
-- Name: tokens_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.tokens ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.tokens_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: upload_pieces; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.upload_pieces (
    session_id uuid NOT NULL,
    "position" bigint NOT NULL,
    key text NOT NULL,
    size bigint NOT NULL,
    CONSTRAINT upload_pieces_position_check CHECK (("position" >= 0)),
    CONSTRAINT upload_pieces_size_check CHECK ((size >= 0))
);


--
-- Name: upload_sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.upload_sessions (
    id uuid NOT NULL,
    protocol text NOT NULL,
    owner_id uuid,
    file_id uuid NOT NULL,
    filename text NOT NULL,
    details jsonb NOT NULL,
    tus_metadata jsonb,
    size bigint,
    total_chunks integer,
    received integer DEFAULT 0 NOT NULL,
    received_bytes bigint DEFAULT 0 NOT NULL,
    last_position bigint,
    status text DEFAULT 'receiving'::text NOT NULL,
    assembler_until timestamp(3) with time zone,
    error jsonb,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL,
    CONSTRAINT upload_sessions_check CHECK ((received_bytes <= size)),
    CONSTRAINT upload_sessions_check1 CHECK (((protocol = 'chunk'::text) = (total_chunks IS NOT NULL))),
    CONSTRAINT upload_sessions_check2 CHECK (((status = 'failed'::text) = (error IS NOT NULL))),
    CONSTRAINT upload_sessions_protocol_check CHECK ((protocol = ANY (ARRAY['chunk'::text, 'tus'::text]))),
    CONSTRAINT upload_sessions_size_check CHECK ((size >= 0)),
    CONSTRAINT upload_sessions_status_check CHECK ((status = ANY (ARRAY['receiving'::text, 'assembling'::text, 'complete'::text, 'failed'::text]))),
    CONSTRAINT upload_sessions_total_chunks_check CHECK ((total_chunks > 0))
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    email text NOT NULL,
    name text,
    role text NOT NULL,
    password_hash text NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT users_role_check CHECK ((role = ANY (ARRAY['admin'::text, 'customer'::text])))
);


--
-- Name: users_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.users ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.users_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: webhook_deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhook_deliveries (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    webhook_id uuid NOT NULL,
    event text NOT NULL,
    body text NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    attempts jsonb DEFAULT '[]'::jsonb NOT NULL,
    queued_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    next_attempt_at timestamp(3) with time zone,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT webhook_deliveries_check CHECK (((next_attempt_at IS NOT NULL) = (status = 'pending'::text))),
    CONSTRAINT webhook_deliveries_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'succeeded'::text, 'failed'::text])))
);


--
-- Name: webhook_deliveries_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.webhook_deliveries ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_deliveries_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhooks (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    seq bigint NOT NULL,
    url text NOT NULL,
    events text[] NOT NULL,
    secret text NOT NULL,
    is_active boolean NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    CONSTRAINT webhooks_events_check CHECK ((cardinality(events) > 0))
);


--
-- Name: webhooks_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.webhooks ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhooks_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);


--
-- Data for Name: _private_job_queues; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--



--
-- Data for Name: _private_jobs; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (4, NULL, 2, '"869fc6c3-658a-4421-9fe6-42ba429830c2"', 0, '2026-12-24 12:16:54.977+00', 0, 25, NULL, '2026-12-24 11:16:54.958831+00', '2026-12-24 11:16:54.958831+00', NULL, NULL, NULL, 0, NULL, DEFAULT);


--
-- Data for Name: _private_known_crontabs; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--



--
-- Data for Name: _private_tasks; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (1, 'prepare-variants');
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (2, 'deliver-webhooks');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: graphile_worker; Owner: -
--

INSERT INTO graphile_worker.migrations VALUES (1, '2026-12-24 11:15:24.253383+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2026-12-24 11:15:24.301384+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2026-12-24 11:15:24.33742+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2026-12-24 11:15:24.366538+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2026-12-24 11:15:24.374636+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2026-12-24 11:15:24.392383+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2026-12-24 11:15:24.403626+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2026-12-24 11:15:24.433396+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2026-12-24 11:15:24.462284+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2026-12-24 11:15:24.489386+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2026-12-24 11:15:24.505875+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2026-12-24 11:15:24.581369+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2026-12-24 11:15:24.60938+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2026-12-24 11:15:24.626748+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2026-12-24 11:15:24.63186+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2026-12-24 11:15:24.662171+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2026-12-24 11:15:24.675197+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2026-12-24 11:15:24.696553+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2026-12-24 11:15:24.708243+00', true);


--
-- Data for Name: address_assignments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.address_assignments OVERRIDING SYSTEM VALUE VALUES ('3838058c-84e0-43df-b6a8-d81faa96b85d', 1, '6d44de3c-46b5-449d-8efc-de4a5fc793e3', 'order', '8ebe8e9a-f712-487d-8e9b-e799206edc42', 'pickup', NULL, NULL);


--
-- Data for Name: address_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.address_links OVERRIDING SYSTEM VALUE VALUES ('6d44de3c-46b5-449d-8efc-de4a5fc793e3', 1, '32394d09-06d7-4c7b-8008-6a9d57627720', 'user', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', 'other', 'Home', false, NULL, NULL, NULL);
INSERT INTO public.address_links OVERRIDING SYSTEM VALUE VALUES ('8d18ec97-c88f-4af3-8d8f-3a783f9c8717', 2, 'e972e820-8e06-4c2f-a978-9e5c60c8dffa', 'job', '7', 'other', NULL, false, NULL, NULL, NULL);


--
-- Data for Name: addresses; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.addresses OVERRIDING SYSTEM VALUE VALUES ('32394d09-06d7-4c7b-8008-6a9d57627720', 1, 'Stephansplatz 3', NULL, NULL, NULL, NULL, '1010', 'Wien', NULL, NULL, 'AT', 48.2082, 16.3738, NULL, NULL, NULL, DEFAULT, 'stephansplatz3', '1010', 'wien', '', '', 'stephansplatz3 1010 wien', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', '2026-12-24 11:16:25.814+00', '2026-12-24 11:16:25.814+00', NULL);
INSERT INTO public.addresses OVERRIDING SYSTEM VALUE VALUES ('e972e820-8e06-4c2f-a978-9e5c60c8dffa', 2, NULL, NULL, NULL, NULL, NULL, '00-950', 'Warszawa', NULL, NULL, 'PL', NULL, NULL, NULL, NULL, NULL, DEFAULT, '', '00-950', 'warszawa', '', '', '00-950 warszawa', '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.951+00', '2026-12-24 11:16:25.951+00', NULL);
INSERT INTO public.addresses OVERRIDING SYSTEM VALUE VALUES ('843775e0-7030-48d7-9baf-0fec2f0db775', 3, 'Hauptplatz 1', NULL, NULL, NULL, NULL, '8010', 'Graz', NULL, NULL, 'AT', 47.0707, 15.4395, NULL, NULL, NULL, DEFAULT, 'hauptplatz1', '8010', 'graz', '', '', 'hauptplatz1 8010 graz', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', '2026-12-24 11:16:25.986+00', '2026-12-24 11:16:25.986+00', '2026-12-24 11:16:26.006+00');


--
-- Data for Name: attachments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.attachments OVERRIDING SYSTEM VALUE VALUES ('4957ff12-41d3-46c7-bdda-a08d04832e62', 1, 'product', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'cb53b8c0-af6b-4946-bc6b-0200ce527579', 'gallery', NULL, '{}', '2026-12-24 11:16:26.774+00');


--
-- Data for Name: blackouts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.blackouts OVERRIDING SYSTEM VALUE VALUES ('14dd8d84-81c7-43cd-9ad1-629624ea7bf9', 1, 'e6545bf4-94e2-4de1-9008-0bcb01158e73', '2131-01-19 23:00:00+00', '2131-01-24 23:00:00+00', 'Painting', '2026-12-24 11:16:23.079+00');


--
-- Data for Name: cart_items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('a19294d8-43da-472b-8875-3b660426c722', 1, '0ecb5b3e-8ebb-47b2-8e3b-33c82a54ee22', '950fe54c-e102-4ac4-b171-1664a882b287', 'Tee', false, 1, NULL, NULL, false, 1, 2000, 2000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('7cf8f509-8b58-4e98-927c-362a8a4d8f1e', 2, '0ecb5b3e-8ebb-47b2-8e3b-33c82a54ee22', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'Double room', true, 1, '2130-12-31 23:00:00+00', '2131-01-02 23:00:00+00', true, 2, 18000, 18000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('c7d6b72c-5bb5-4f6c-91d5-d93128a08a04', 3, 'bf262ec7-085a-4949-944b-7443e3090000', '2c7ac9cc-38a1-4174-9371-6705abb6b002', 'Breakfast set', false, 1, NULL, NULL, false, 1, 5000, 5000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('9e304339-7c94-4738-9178-bd2a7dedc4c3', 4, 'bf262ec7-085a-4949-944b-7443e3090000', 'ba991683-b654-4dc0-8240-24527d6058ea', 'Bike', false, 1, '2131-01-03 08:00:00+00', '2131-01-03 10:30:00+00', true, 3, 1200, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('54c58498-7f9c-4d64-bcb4-2a5d11a40681', 5, 'b19e1117-7b8b-4aea-a63a-f9cebc19fe35', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'Mug', false, 1, NULL, NULL, false, 1, 900, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('9da06c26-f881-490c-94ea-2f978f7266b7', 6, 'd71da070-ad47-4f46-abb6-f9d817d08e1d', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'Double room', true, 1, '2131-01-04 23:00:00+00', '2131-01-06 23:00:00+00', true, 2, 24000, 24000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('b38205e9-840b-440e-bfbe-68ab476bd3ca', 7, 'cfab69bf-66d9-4507-9cc3-508a16759159', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'Double room', true, 1, '2131-01-07 23:00:00+00', '2131-01-09 23:00:00+00', true, 2, 18000, 18000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('16ce2904-8e99-4233-b136-953effe56420', 8, '097eab0f-8938-4224-a18e-0ac224ec7d57', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'Mug', false, 3, NULL, NULL, false, 1, 900, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('532496a4-1abf-46bb-9be7-5e36f2f87a78', 9, 'e559ea30-5165-4d49-ba76-777f9a9b03b0', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'Mug', false, 1, NULL, NULL, false, 1, 900, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('d886a769-c693-44dc-90e6-dc92c69e5cdf', 10, 'df002597-eda4-4b32-98bc-516d213728e3', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'Double room', true, 1, '2131-01-10 23:00:00+00', '2131-01-12 23:00:00+00', true, 2, 21000, 21000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('6b5b3c09-0733-45f8-8f39-cc1bb7a9086a', 11, '95d17816-f96c-48e4-9718-f8d165708212', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'Double room', true, 1, '2131-01-13 23:00:00+00', '2131-01-15 23:00:00+00', true, 2, 18000, 18000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('d2f2b407-672d-4dab-9609-8bb4dac07fe4', 12, '95d17816-f96c-48e4-9718-f8d165708212', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'Mug', false, 1, NULL, NULL, false, 1, 900, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('28f5b771-3c8c-40dc-9eda-efe96f3fa4c7', 13, '8d574643-46cf-4f60-b0ba-cceb405c2def', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'Mug', false, 2, NULL, NULL, false, 1, 900, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('0b5ba964-36e2-4c49-9824-eb6f244adc03', 14, '6c74ebac-b979-4d93-9cb4-4da8f85708fc', '950fe54c-e102-4ac4-b171-1664a882b287', 'Tee', false, 1, NULL, NULL, false, 1, 2000, 2000, '{"gift": true}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('68096153-3b43-4f23-a511-bf1a493dc0d2', 15, '6c74ebac-b979-4d93-9cb4-4da8f85708fc', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'Double room', true, 1, '2131-01-16 23:00:00+00', '2131-01-18 23:00:00+00', true, 2, 18000, 18000, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('44d9d326-6bb5-46b2-bd6f-4f5a56dd2582', 16, 'a6ca3a0c-994b-4a0c-98e1-73a70056f98d', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'Mug', false, 1, NULL, NULL, false, 1, 900, 1200, '{}', false);
INSERT INTO public.cart_items OVERRIDING SYSTEM VALUE VALUES ('1be48bb8-b5c4-44a2-be94-1e2eb6a0e149', 17, 'a6ca3a0c-994b-4a0c-98e1-73a70056f98d', 'ba991683-b654-4dc0-8240-24527d6058ea', 'Bike', false, 1, NULL, NULL, false, 1, 400, 400, '{}', true);


--
-- Data for Name: carts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('0ecb5b3e-8ebb-47b2-8e3b-33c82a54ee22', 1, 'bc8d8b8b-f550-424c-a486-1b338bf4797f', 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:23.396+00', '2026-12-24 11:16:23.295+00', '2026-12-24 11:16:23.396+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('bf262ec7-085a-4949-944b-7443e3090000', 2, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:23.574+00', '2026-12-24 11:16:23.497+00', '2026-12-24 11:16:23.574+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('b19e1117-7b8b-4aea-a63a-f9cebc19fe35', 3, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:23.677+00', '2026-12-24 11:16:23.644+00', '2026-12-24 11:16:23.677+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('d71da070-ad47-4f46-abb6-f9d817d08e1d', 4, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:23.776+00', '2026-12-24 11:16:23.722+00', '2026-12-24 11:16:23.776+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('cfab69bf-66d9-4507-9cc3-508a16759159', 5, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:23.854+00', '2026-12-24 11:16:23.812+00', '2026-12-24 11:16:23.854+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('097eab0f-8938-4224-a18e-0ac224ec7d57', 6, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:24.753+00', '2026-12-24 11:16:24.73+00', '2026-12-24 11:16:24.753+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('95d17816-f96c-48e4-9718-f8d165708212', 9, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:24.988+00', '2026-12-24 11:16:24.968+00', '2026-12-24 11:16:24.988+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('8d574643-46cf-4f60-b0ba-cceb405c2def', 10, NULL, 'checked_out', 'EUR', NULL, NULL, false, '2026-12-24 11:16:25.081+00', '2026-12-24 11:16:25.047+00', '2026-12-24 11:16:25.081+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('e559ea30-5165-4d49-ba76-777f9a9b03b0', 7, NULL, 'open', 'EUR', NULL, NULL, false, '2026-12-24 11:16:24.826+00', '2026-12-24 11:16:24.805+00', '2026-12-24 11:16:25.456+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('df002597-eda4-4b32-98bc-516d213728e3', 8, NULL, 'open', 'EUR', NULL, NULL, false, '2026-12-24 11:16:24.924+00', '2026-12-24 11:16:24.896+00', '2026-12-24 11:16:25.514+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('6c74ebac-b979-4d93-9cb4-4da8f85708fc', 11, NULL, 'open', 'EUR', NULL, NULL, false, NULL, '2026-12-24 11:16:25.68+00', '2026-12-24 11:16:25.68+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('a6ca3a0c-994b-4a0c-98e1-73a70056f98d', 13, 'bc8d8b8b-f550-424c-a486-1b338bf4797f', 'open', 'EUR', NULL, NULL, false, NULL, '2026-12-24 11:16:25.765+00', '2026-12-24 11:16:25.765+00');
INSERT INTO public.carts OVERRIDING SYSTEM VALUE VALUES ('d7fe0a4e-4686-4fd3-95cc-75311de504ab', 12, NULL, 'merged', 'EUR', NULL, NULL, false, NULL, '2026-12-24 11:16:25.717+00', '2026-12-24 11:16:25.765+00');


--
-- Data for Name: categories; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.categories OVERRIDING SYSTEM VALUE VALUES ('0d3febbd-c80b-49da-ae74-79aa538d2abe', 1, NULL, 'Shop', 'shop', '2026-12-24 11:16:21.287+00');
INSERT INTO public.categories OVERRIDING SYSTEM VALUE VALUES ('f1228c91-2656-47ed-b95f-bd10aa735a19', 2, '0d3febbd-c80b-49da-ae74-79aa538d2abe', 'Küche', 'kuche', '2026-12-24 11:16:21.312+00');


--
-- Data for Name: claims; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('c105b400-f2c8-44df-9e1a-8da14a89f2c2', 1, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2131-01-01 23:00:00+00","2131-01-03 23:00:00+00")', '2131-01-03 23:00:00+00', 'confirmed', NULL, true, 'job', '7', NULL, 'Repair', '2026-12-24 11:16:23.185+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('2cce3d1d-a6cf-4f0e-b14a-624a63840d04', 2, '950fe54c-e102-4ac4-b171-1664a882b287', NULL, 1, '["2026-12-24 11:16:23.299+00",)', NULL, 'fulfilled', NULL, false, 'order', '8ebe8e9a-f712-487d-8e9b-e799206edc42', '756e9713-0261-40fe-92c8-9d4b7ebaee1b', NULL, '2026-12-24 11:16:23.299+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('851f2800-7d98-4189-af4c-cfe33e5db5d8', 3, 'bc9a2033-3ba3-4a04-84b0-d90a7633b4cd', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2130-12-31 23:00:00+00","2131-01-02 23:00:00+00")', '2131-01-02 23:00:00+00', 'confirmed', NULL, false, 'order', '8ebe8e9a-f712-487d-8e9b-e799206edc42', 'dd345600-189f-42f6-a7a8-6e10203a4e1d', NULL, '2026-12-24 11:16:23.299+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('81cee1ba-aee7-412a-87fa-c12263d23550', 5, 'f7b73e7f-f27e-40be-bb58-c251e50ccbf0', '2c7ac9cc-38a1-4174-9371-6705abb6b002', 1, '["2026-12-24 11:16:23.521+00",)', NULL, 'fulfilled', NULL, false, 'order', '2f994574-52e1-45bb-b75d-f23013447cd3', 'e81b7741-8c36-4056-be8c-88e796ecf789', NULL, '2026-12-24 11:16:23.521+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('659dd254-17bf-4547-bd4d-ab3cd3195e48', 4, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', '2c7ac9cc-38a1-4174-9371-6705abb6b002', 2, '["2026-12-24 11:16:23.521+00",)', NULL, 'fulfilled', NULL, false, 'order', '2f994574-52e1-45bb-b75d-f23013447cd3', 'e81b7741-8c36-4056-be8c-88e796ecf789', NULL, '2026-12-24 11:16:23.521+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('32f09ac0-ce4e-402c-aa0a-724540cccb0b', 6, 'ba991683-b654-4dc0-8240-24527d6058ea', NULL, 1, '["2131-01-03 08:00:00+00","2131-01-03 10:45:00+00")', '2131-01-03 10:30:00+00', 'confirmed', NULL, false, 'order', '2f994574-52e1-45bb-b75d-f23013447cd3', 'a42c9429-c01b-4b2f-9722-e42da380e99f', NULL, '2026-12-24 11:16:23.521+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('146f9a0e-74ec-4e43-abe0-573248ffb2ed', 14, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2131-01-13 23:00:00+00","2131-01-15 23:00:00+00")', '2131-01-15 23:00:00+00', 'held', '2026-12-24 12:06:24.992+00', false, 'order', '513c346d-2f90-4311-9f32-2ad082fcd739', 'db3e639b-756c-40ae-973a-99b7e6c294d6', NULL, '2026-12-24 11:16:24.969+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('43899d4b-0899-427c-81e7-2f7559dda150', 13, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', NULL, 1, '["2026-12-24 11:16:24.969+00",)', NULL, 'held', '2026-12-24 12:06:24.992+00', false, 'order', '513c346d-2f90-4311-9f32-2ad082fcd739', 'f8acc68d-3973-4f00-ab96-96a41319a383', NULL, '2026-12-24 11:16:24.969+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('73d55d26-d627-4db4-b2ed-8b5ee1f015ff', 7, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', NULL, 1, '["2026-12-24 11:16:23.646+00",)', NULL, 'released', NULL, false, 'order', '52a2827c-7715-4a22-9e74-bd2d413d1aa0', '3983fb61-0eab-4681-bde6-91f398cdfbe2', NULL, '2026-12-24 11:16:23.646+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('d2a150cd-2de1-468d-af51-cc2f6298167b', 8, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2131-01-04 23:00:00+00","2131-01-06 23:00:00+00")', '2131-01-06 23:00:00+00', 'released', NULL, false, 'order', '693a75b4-17c0-44a9-8423-b30c91edbbc6', '913df632-e546-4caa-8a38-6664b50f19d4', NULL, '2026-12-24 11:16:23.727+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('6a85eb3d-9cd8-4075-ac23-252a38508446', 9, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2131-01-07 23:00:00+00","2131-01-09 23:00:00+00")', '2131-01-09 23:00:00+00', 'confirmed', NULL, false, 'order', '291b5c14-1e28-4e63-a2e6-12e67b4591b3', '87acda0e-7985-4a2d-931e-47176e715b71', NULL, '2026-12-24 11:16:23.818+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('0af84437-8b2c-47d5-9cf1-acd135252363', 10, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', NULL, 3, '["2026-12-24 11:16:24.731+00",)', NULL, 'fulfilled', NULL, false, 'order', '9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 'f9546e5a-4f05-468f-8d86-7fdfc1f5f504', NULL, '2026-12-24 11:16:24.731+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('84468547-ec9c-4916-949d-21733be6b1ba', 11, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', NULL, 1, '["2026-12-24 11:16:24.805+00",)', NULL, 'released', '2026-12-24 12:06:24.848+00', false, 'order', '38fa3808-8486-4392-8c06-2f6e46504dec', '252e2f54-2d69-4465-b248-c73229aaae87', NULL, '2026-12-24 11:16:24.805+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('87062400-ca85-4c9c-8d1b-2ad6ff9d2afd', 15, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', NULL, 2, '["2026-12-24 11:16:25.051+00",)', NULL, 'held', '2027-01-07 11:16:25.493+00', false, 'order', 'bfb56411-71f7-461f-a0ef-d1212af578f3', 'befab292-9be8-47d1-8000-c260adf8a376', NULL, '2026-12-24 11:16:25.051+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('6ebb9c4c-97bd-443f-9ee4-8bfafc7c7dd6', 12, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2131-01-10 23:00:00+00","2131-01-12 23:00:00+00")', '2131-01-12 23:00:00+00', 'released', '2026-12-24 12:06:24.928+00', false, 'order', '1478a8d8-f99f-4573-b061-6674397703b7', '3c200ed1-2b76-4503-bc2f-655411c30061', NULL, '2026-12-24 11:16:24.9+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('77ed1b02-db9d-4b60-9ed3-8dba6e4119fa', 16, '950fe54c-e102-4ac4-b171-1664a882b287', NULL, 1, '["2026-12-24 11:16:25.684+00",)', NULL, 'held', '2026-12-24 11:46:25.684+00', false, 'cart_item', '0b5ba964-36e2-4c49-9824-eb6f244adc03', '0b5ba964-36e2-4c49-9824-eb6f244adc03', NULL, '2026-12-24 11:16:25.684+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('fdddfdc6-4752-4ead-9916-d1491802d8de', 17, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 1, '["2131-01-16 23:00:00+00","2131-01-18 23:00:00+00")', '2131-01-18 23:00:00+00', 'held', '2026-12-24 11:46:25.684+00', false, 'cart_item', '68096153-3b43-4f23-a511-bf1a493dc0d2', '68096153-3b43-4f23-a511-bf1a493dc0d2', NULL, '2026-12-24 11:16:25.684+00');
INSERT INTO public.claims OVERRIDING SYSTEM VALUE VALUES ('465b53bc-06cb-4893-998a-cfd0cc0975ca', 18, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', NULL, 1, '["2026-12-24 11:16:25.728+00",)', NULL, 'held', '2026-12-24 11:46:25.771+00', false, 'cart_item', '44d9d326-6bb5-46b2-bd6f-4f5a56dd2582', '44d9d326-6bb5-46b2-bd6f-4f5a56dd2582', NULL, '2026-12-24 11:16:25.728+00');


--
-- Data for Name: discarded_objects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.discarded_objects VALUES ('files/2026/12/24/eb67f1c66f85a385e9aaedf09c5f1a4a55c3f502', false, '2026-12-24 11:16:53.941+00');


--
-- Data for Name: file_grants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.file_grants VALUES ('e76eb36a-7ed9-4aa2-903f-97cd29a4c392', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', '2026-12-24 11:16:26.804+00');


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files OVERRIDING SYSTEM VALUE VALUES ('cb53b8c0-af6b-4946-bc6b-0200ce527579', 1, '935f4881-3376-4bf4-92c4-bacf5186b9b2', 'Tasse groß', 'jpg', 'image/jpeg', 353, 'files/2026/12/24/55e9b91e558f7070a33d097b18e53e99cae7ba69', '49c2bb16588903341567b35e41c47b47ee62f313eb75da9f33d62b58e75b1e2f', 120, 100, 'The mug', NULL, 'public', 0, NULL, '2026-12-24 11:16:26.561+00');
INSERT INTO public.files OVERRIDING SYSTEM VALUE VALUES ('e76eb36a-7ed9-4aa2-903f-97cd29a4c392', 2, '935f4881-3376-4bf4-92c4-bacf5186b9b2', 'invoice', 'txt', 'text/plain', 16, 'files/2026/12/24/ab666fc66b7d241612cdcddd8650569e4a1a2472', 'f9cdb387d5e0336bb0a74f7eeca1961bb57e3ce3964eecc632056018d80b5baf', NULL, NULL, NULL, NULL, 'private', 0, NULL, '2026-12-24 11:16:26.66+00');
INSERT INTO public.files OVERRIDING SYSTEM VALUE VALUES ('f03c73f5-e163-4072-9940-2a3551f734a3', 3, 'bc8d8b8b-f550-424c-a486-1b338bf4797f', 'note', 'txt', 'text/plain', 13, 'files/2026/12/24/67e21d84b31fa3a51aab11382e9483ae18d31f70', '60405aae3100467ef43bee81c5d43f2663e6033af9fbcb21f89661982d588f89', NULL, NULL, NULL, NULL, 'public', 0, NULL, '2026-12-24 11:16:26.742+00');


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency_keys VALUES ('935f4881-3376-4bf4-92c4-bacf5186b9b2', 'sample-refund', '\x73f9d6f4b8d9ba2ce96ba5297db5c4cf834ba5c9d3ee473e9e51cb6310301953', 201, '{"id":"c9485558-cbe1-48ad-b836-fbf2a6c63981","amount":3000,"status":"succeeded","restock":false,"failure":null,"created_at":"2026-12-24T11:16:25.585Z"}', '2026-12-24 11:16:25.581+00');


--
-- Data for Name: link_group_members; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.link_group_members OVERRIDING SYSTEM VALUE VALUES ('a9a2a3e6-85ba-4e64-b2a7-80d7cbda42d0', 1, 'product', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', true);
INSERT INTO public.link_group_members OVERRIDING SYSTEM VALUE VALUES ('a9a2a3e6-85ba-4e64-b2a7-80d7cbda42d0', 2, 'product', 'f7b73e7f-f27e-40be-bb58-c251e50ccbf0', true);
INSERT INTO public.link_group_members OVERRIDING SYSTEM VALUE VALUES ('a9a2a3e6-85ba-4e64-b2a7-80d7cbda42d0', 3, 'job', '7', true);


--
-- Data for Name: link_groups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.link_groups OVERRIDING SYSTEM VALUE VALUES ('a9a2a3e6-85ba-4e64-b2a7-80d7cbda42d0', 1, 1, NULL, false);


--
-- Data for Name: link_types; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.link_types OVERRIDING SYSTEM VALUE VALUES (1, 'Similar', 'similar', true);


--
-- Data for Name: listed_prices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.listed_prices VALUES ('f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 2, 'EUR', '-infinity', 'infinity', 1000, NULL);
INSERT INTO public.listed_prices VALUES ('5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 3, 'EUR', '-infinity', 'infinity', 2000, 2500);
INSERT INTO public.listed_prices VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 6, 'EUR', '-infinity', 'infinity', 5000, NULL);
INSERT INTO public.listed_prices VALUES ('ba991683-b654-4dc0-8240-24527d6058ea', 7, 'EUR', '-infinity', 'infinity', 400, NULL);
INSERT INTO public.listed_prices VALUES ('62b2e817-e26e-4830-84bf-a5f13c627c08', 12, 'EUR', '-infinity', 'infinity', 1000, NULL);
INSERT INTO public.listed_prices VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 'EUR', '-infinity', '2130-12-31 23:00:00+00', 900, NULL);
INSERT INTO public.listed_prices VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 'EUR', '2130-12-31 23:00:00+00', 'infinity', 1200, NULL);
INSERT INTO public.listed_prices VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 'USD', '-infinity', 'infinity', 1300, NULL);


--
-- Data for Name: listed_sales; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.listed_sales VALUES ('ba991683-b654-4dc0-8240-24527d6058ea', 7, 0);
INSERT INTO public.listed_sales VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 8, 0);
INSERT INTO public.listed_sales VALUES ('e74ac0c4-01ab-4711-bcb6-db89207eca00', 9, 0);
INSERT INTO public.listed_sales VALUES ('bc9a2033-3ba3-4a04-84b0-d90a7633b4cd', 10, 0);
INSERT INTO public.listed_sales VALUES ('e6545bf4-94e2-4de1-9008-0bcb01158e73', 11, 0);
INSERT INTO public.listed_sales VALUES ('62b2e817-e26e-4830-84bf-a5f13c627c08', 12, 0);
INSERT INTO public.listed_sales VALUES ('5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 3, 1);
INSERT INTO public.listed_sales VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 6, 1);
INSERT INTO public.listed_sales VALUES ('f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 2, 1);
INSERT INTO public.listed_sales VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 5);


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.migrations VALUES (1, 1797811200000, 'Platform1797811200000');
INSERT INTO public.migrations VALUES (2, 1797811201000, 'Accounts1797811201000');
INSERT INTO public.migrations VALUES (3, 1797811202000, 'Files1797811202000');
INSERT INTO public.migrations VALUES (4, 1797811203000, 'Attachments1797811203000');
INSERT INTO public.migrations VALUES (5, 1797811204000, 'Addresses1797811204000');
INSERT INTO public.migrations VALUES (6, 1797811205000, 'Links1797811205000');
INSERT INTO public.migrations VALUES (7, 1797811206000, 'Catalog1797811206000');
INSERT INTO public.migrations VALUES (8, 1797811206500, 'Search1797811206500');
INSERT INTO public.migrations VALUES (9, 1797811207000, 'Stock1797811207000');
INSERT INTO public.migrations VALUES (10, 1797811208000, 'Cart1797811208000');
INSERT INTO public.migrations VALUES (11, 1797811209000, 'Orders1797811209000');
INSERT INTO public.migrations VALUES (12, 1797811210000, 'Webhooks1797811210000');


--
-- Data for Name: order_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('8ebe8e9a-f712-487d-8e9b-e799206edc42', 1, 'created', 'confirmed', 'unpaid', NULL, 'bc8d8b8b-f550-424c-a486-1b338bf4797f', '2026-12-24 11:16:23.404+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('2f994574-52e1-45bb-b75d-f23013447cd3', 2, 'created', 'confirmed', 'unpaid', NULL, NULL, '2026-12-24 11:16:23.592+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('52a2827c-7715-4a22-9e74-bd2d413d1aa0', 3, 'created', 'confirmed', 'unpaid', NULL, NULL, '2026-12-24 11:16:23.689+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('693a75b4-17c0-44a9-8423-b30c91edbbc6', 4, 'created', 'confirmed', 'unpaid', NULL, NULL, '2026-12-24 11:16:23.789+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('291b5c14-1e28-4e63-a2e6-12e67b4591b3', 5, 'created', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:23.873+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 6, 'created', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:24.76+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('38fa3808-8486-4392-8c06-2f6e46504dec', 7, 'created', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:24.848+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('1478a8d8-f99f-4573-b061-6674397703b7', 8, 'created', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:24.928+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('513c346d-2f90-4311-9f32-2ad082fcd739', 9, 'created', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:24.992+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('bfb56411-71f7-461f-a0ef-d1212af578f3', 10, 'created', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:25.091+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('2f994574-52e1-45bb-b75d-f23013447cd3', 11, 'paid', 'confirmed', 'paid', NULL, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.145+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('2f994574-52e1-45bb-b75d-f23013447cd3', 12, 'completed', 'completed', 'paid', NULL, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.181+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('52a2827c-7715-4a22-9e74-bd2d413d1aa0', 13, 'cancelled', 'cancelled', 'unpaid', 'Ordered twice', '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.217+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('693a75b4-17c0-44a9-8423-b30c91edbbc6', 14, 'paid', 'confirmed', 'paid', NULL, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.239+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('693a75b4-17c0-44a9-8423-b30c91edbbc6', 15, 'refund_requested', 'confirmed', 'paid', NULL, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.295+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('693a75b4-17c0-44a9-8423-b30c91edbbc6', 16, 'refunded', 'confirmed', 'refunded', 'Refunded 240.00 EUR.', NULL, '2026-12-24 11:16:25.338+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('291b5c14-1e28-4e63-a2e6-12e67b4591b3', 17, 'paid', 'confirmed', 'paid', NULL, NULL, '2026-12-24 11:16:25.401+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 18, 'paid', 'confirmed', 'paid', NULL, NULL, '2026-12-24 11:16:25.451+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('38fa3808-8486-4392-8c06-2f6e46504dec', 19, 'failed', 'failed', 'unpaid', 'The payment page expired.', NULL, '2026-12-24 11:16:25.471+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('bfb56411-71f7-461f-a0ef-d1212af578f3', 20, 'payment_delayed', 'pending', 'unpaid', NULL, NULL, '2026-12-24 11:16:25.5+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('1478a8d8-f99f-4573-b061-6674397703b7', 21, 'failed', 'failed', 'unpaid', 'The payment page expired.', NULL, '2026-12-24 11:16:25.536+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('1478a8d8-f99f-4573-b061-6674397703b7', 22, 'on_hold', 'on_hold', 'paid', 'The payment came after the order had failed.', NULL, '2026-12-24 11:16:25.566+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('291b5c14-1e28-4e63-a2e6-12e67b4591b3', 23, 'refund_requested', 'confirmed', 'paid', NULL, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.59+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('291b5c14-1e28-4e63-a2e6-12e67b4591b3', 24, 'refunded', 'confirmed', 'partly_refunded', 'Refunded 30.00 EUR.', NULL, '2026-12-24 11:16:25.619+00');
INSERT INTO public.order_history OVERRIDING SYSTEM VALUE VALUES ('9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 25, 'refund_requested', 'confirmed', 'paid', NULL, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '2026-12-24 11:16:25.657+00');


--
-- Data for Name: order_items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.order_items VALUES ('756e9713-0261-40fe-92c8-9d4b7ebaee1b', '8ebe8e9a-f712-487d-8e9b-e799206edc42', 1, '950fe54c-e102-4ac4-b171-1664a882b287', 'single', 'Tee', 'TEE-C', 1, NULL, NULL, 1, 2000, 2000, '{}', '[]');
INSERT INTO public.order_items VALUES ('dd345600-189f-42f6-a7a8-6e10203a4e1d', '8ebe8e9a-f712-487d-8e9b-e799206edc42', 2, '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'pool', 'Double room', NULL, 1, '2130-12-31 23:00:00+00', '2131-01-02 23:00:00+00', 2, 18000, 18000, '{}', '[]');
INSERT INTO public.order_items VALUES ('e81b7741-8c36-4056-be8c-88e796ecf789', '2f994574-52e1-45bb-b75d-f23013447cd3', 1, '2c7ac9cc-38a1-4174-9371-6705abb6b002', 'bundle', 'Breakfast set', NULL, 1, NULL, NULL, 1, 5000, 5000, '{}', '[{"sku": "MUG", "name": "Mug", "quantity": 2, "productId": "6aa20dc7-01d7-4821-81ce-23821bdf07b5"}, {"sku": null, "name": "Suppenteller", "quantity": 1, "productId": "f7b73e7f-f27e-40be-bb58-c251e50ccbf0"}]');
INSERT INTO public.order_items VALUES ('a42c9429-c01b-4b2f-9722-e42da380e99f', '2f994574-52e1-45bb-b75d-f23013447cd3', 2, 'ba991683-b654-4dc0-8240-24527d6058ea', 'single', 'Bike', NULL, 1, '2131-01-03 08:00:00+00', '2131-01-03 10:30:00+00', 3, 1200, 1200, '{}', '[]');
INSERT INTO public.order_items VALUES ('3983fb61-0eab-4681-bde6-91f398cdfbe2', '52a2827c-7715-4a22-9e74-bd2d413d1aa0', 1, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'single', 'Mug', 'MUG', 1, NULL, NULL, 1, 900, 1200, '{}', '[]');
INSERT INTO public.order_items VALUES ('913df632-e546-4caa-8a38-6664b50f19d4', '693a75b4-17c0-44a9-8423-b30c91edbbc6', 1, '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'pool', 'Double room', NULL, 1, '2131-01-04 23:00:00+00', '2131-01-06 23:00:00+00', 2, 24000, 24000, '{}', '[]');
INSERT INTO public.order_items VALUES ('87acda0e-7985-4a2d-931e-47176e715b71', '291b5c14-1e28-4e63-a2e6-12e67b4591b3', 1, '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'pool', 'Double room', NULL, 1, '2131-01-07 23:00:00+00', '2131-01-09 23:00:00+00', 2, 18000, 18000, '{}', '[]');
INSERT INTO public.order_items VALUES ('f9546e5a-4f05-468f-8d86-7fdfc1f5f504', '9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 1, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'single', 'Mug', 'MUG', 3, NULL, NULL, 1, 900, 1200, '{}', '[]');
INSERT INTO public.order_items VALUES ('252e2f54-2d69-4465-b248-c73229aaae87', '38fa3808-8486-4392-8c06-2f6e46504dec', 1, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'single', 'Mug', 'MUG', 1, NULL, NULL, 1, 900, 1200, '{}', '[]');
INSERT INTO public.order_items VALUES ('3c200ed1-2b76-4503-bc2f-655411c30061', '1478a8d8-f99f-4573-b061-6674397703b7', 1, '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'pool', 'Double room', NULL, 1, '2131-01-10 23:00:00+00', '2131-01-12 23:00:00+00', 2, 21000, 21000, '{}', '[]');
INSERT INTO public.order_items VALUES ('db3e639b-756c-40ae-973a-99b7e6c294d6', '513c346d-2f90-4311-9f32-2ad082fcd739', 1, '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'pool', 'Double room', NULL, 1, '2131-01-13 23:00:00+00', '2131-01-15 23:00:00+00', 2, 18000, 18000, '{}', '[]');
INSERT INTO public.order_items VALUES ('f8acc68d-3973-4f00-ab96-96a41319a383', '513c346d-2f90-4311-9f32-2ad082fcd739', 2, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'single', 'Mug', 'MUG', 1, NULL, NULL, 1, 900, 1200, '{}', '[]');
INSERT INTO public.order_items VALUES ('befab292-9be8-47d1-8000-c260adf8a376', 'bfb56411-71f7-461f-a0ef-d1212af578f3', 1, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'single', 'Mug', 'MUG', 2, NULL, NULL, 1, 900, 1200, '{}', '[]');


--
-- Data for Name: orders; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('8ebe8e9a-f712-487d-8e9b-e799206edc42', 1001, '0ecb5b3e-8ebb-47b2-8e3b-33c82a54ee22', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', false, 'confirmed', 'unpaid', 'manual', 'guest@example.com', 'Late arrival', 'EUR', 20000, 0, NULL, 0, '{"city": "Wien", "meta": null, "room": null, "floor": null, "notes": null, "state": null, "county": null, "street": "Stephansplatz 3", "altitude": null, "building": null, "latitude": 48.2082, "longitude": 16.3738, "postal_code": "1010", "country_code": "AT", "street_extra": null}', NULL, '2026-12-24 11:16:23.404+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('513c346d-2f90-4311-9f32-2ad082fcd739', 1009, '95d17816-f96c-48e4-9718-f8d165708212', NULL, false, 'pending', 'unpaid', 'stripe', 'guest@example.com', NULL, 'EUR', 18900, 0, NULL, 0, NULL, NULL, '2026-12-24 11:16:24.992+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('2f994574-52e1-45bb-b75d-f23013447cd3', 1002, 'bf262ec7-085a-4949-944b-7443e3090000', NULL, false, 'completed', 'paid', 'manual', 'guest@example.com', NULL, 'EUR', 6200, 6200, 'EUR', 0, NULL, NULL, '2026-12-24 11:16:23.592+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('52a2827c-7715-4a22-9e74-bd2d413d1aa0', 1003, 'b19e1117-7b8b-4aea-a63a-f9cebc19fe35', NULL, false, 'cancelled', 'unpaid', 'manual', 'guest@example.com', NULL, 'EUR', 900, 0, NULL, 0, NULL, NULL, '2026-12-24 11:16:23.689+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('693a75b4-17c0-44a9-8423-b30c91edbbc6', 1004, 'd71da070-ad47-4f46-abb6-f9d817d08e1d', NULL, false, 'confirmed', 'refunded', 'manual', 'guest@example.com', NULL, 'EUR', 24000, 24000, 'EUR', 24000, NULL, NULL, '2026-12-24 11:16:23.789+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('38fa3808-8486-4392-8c06-2f6e46504dec', 1007, 'e559ea30-5165-4d49-ba76-777f9a9b03b0', NULL, true, 'failed', 'unpaid', 'stripe', 'guest@example.com', NULL, 'EUR', 900, 0, NULL, 0, NULL, NULL, '2026-12-24 11:16:24.848+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('bfb56411-71f7-461f-a0ef-d1212af578f3', 1010, '8d574643-46cf-4f60-b0ba-cceb405c2def', NULL, false, 'pending', 'unpaid', 'stripe', 'guest@example.com', NULL, 'EUR', 1800, 0, NULL, 0, NULL, NULL, '2026-12-24 11:16:25.091+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('1478a8d8-f99f-4573-b061-6674397703b7', 1008, 'df002597-eda4-4b32-98bc-516d213728e3', NULL, true, 'on_hold', 'paid', 'stripe', 'guest@example.com', NULL, 'EUR', 21000, 21000, 'EUR', 0, NULL, NULL, '2026-12-24 11:16:24.928+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('291b5c14-1e28-4e63-a2e6-12e67b4591b3', 1005, 'cfab69bf-66d9-4507-9cc3-508a16759159', NULL, false, 'confirmed', 'partly_refunded', 'stripe', 'guest@example.com', NULL, 'EUR', 18000, 18000, 'EUR', 3000, NULL, NULL, '2026-12-24 11:16:23.873+00');
INSERT INTO public.orders OVERRIDING SYSTEM VALUE VALUES ('9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 1006, '097eab0f-8938-4224-a18e-0ac224ec7d57', NULL, false, 'confirmed', 'paid', 'stripe', 'guest@example.com', NULL, 'EUR', 2700, 2700, 'EUR', 0, NULL, NULL, '2026-12-24 11:16:24.76+00');


--
-- Data for Name: password_attempts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.password_attempts VALUES ('BrXJxlXRjA__AehadF-n7Vqlo2sB9NtE0bz3dmXWhkc', 0, '2026-12-24 11:30:29.004+00');
INSERT INTO public.password_attempts VALUES ('5CIEw4nNGX3uHMWBHU1QlV0lR8jCkpqshjE74zl0c3w', 1, '2026-12-24 11:31:20.655+00');
INSERT INTO public.password_attempts VALUES ('EsoXtJryKJQ28wPgFmAwoh5SXSZuIJJnQzgBqP1AcaA', 1, '2026-12-24 11:30:29.017+00');


--
-- Data for Name: payment_pages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.payment_pages VALUES ('513c346d-2f90-4311-9f32-2ad082fcd739', 'open', 'cs_test_3d63f052302241d09fd0b45e32cfefcf', NULL, 'https://checkout.stripe.example/c/pay/cs_test_3d63f052302241d09fd0b45e32cfefcf', 'https://shop.example/api/payments/return', NULL, '2026-12-24 11:51:24.992+00', '2026-12-24 12:06:24.992+00', '2026-12-24 11:21:25.033+00');
INSERT INTO public.payment_pages VALUES ('291b5c14-1e28-4e63-a2e6-12e67b4591b3', 'closed', 'cs_test_43deb801d7fd4a1eb7d36e0f63c233e8', 'pi_b24fb01efe9e4ffd865fcddfb663f0d3', 'https://checkout.stripe.example/c/pay/cs_test_43deb801d7fd4a1eb7d36e0f63c233e8', 'https://shop.example/api/payments/return', NULL, '2026-12-24 11:51:23.873+00', '2026-12-24 12:06:23.873+00', NULL);
INSERT INTO public.payment_pages VALUES ('9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 'closed', 'cs_test_a373982501ea4c3d8ef7c73302b22ea6', 'pi_46fb5e55ec1944e9bb6762eb6cdd8482', 'https://checkout.stripe.example/c/pay/cs_test_a373982501ea4c3d8ef7c73302b22ea6', 'https://shop.example/api/payments/return', NULL, '2026-12-24 11:51:24.76+00', '2026-12-24 12:06:24.76+00', NULL);
INSERT INTO public.payment_pages VALUES ('38fa3808-8486-4392-8c06-2f6e46504dec', 'closed', 'cs_test_cc8f00df52b0486ba4a37c197e1b48bd', NULL, 'https://checkout.stripe.example/c/pay/cs_test_cc8f00df52b0486ba4a37c197e1b48bd', 'https://shop.example/api/payments/return', NULL, '2026-12-24 11:51:24.848+00', '2026-12-24 12:06:24.848+00', NULL);
INSERT INTO public.payment_pages VALUES ('bfb56411-71f7-461f-a0ef-d1212af578f3', 'processing', 'cs_test_a4199ae7a3e84b87a979abbe533d5601', NULL, 'https://checkout.stripe.example/c/pay/cs_test_a4199ae7a3e84b87a979abbe533d5601', 'https://shop.example/api/payments/return', NULL, '2026-12-24 11:51:25.091+00', '2027-01-07 11:16:25.493+00', '2026-12-24 12:16:25.493+00');
INSERT INTO public.payment_pages VALUES ('1478a8d8-f99f-4573-b061-6674397703b7', 'closed', 'cs_test_f8670ddce0b64922ba5a8fe2afd82b95', 'pi_873ccb1748ae46eb84b419e2cd06944c', 'https://checkout.stripe.example/c/pay/cs_test_f8670ddce0b64922ba5a8fe2afd82b95', 'https://shop.example/api/payments/return', NULL, '2026-12-24 11:51:24.928+00', '2026-12-24 12:06:24.928+00', NULL);


--
-- Data for Name: pending_objects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.pending_objects VALUES ('files/2026/12/24/f6a68f286d3fec6c02d18574d341087b7c4451f1', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', 8192, '2026-12-24 11:21:53.661+00');


--
-- Data for Name: product_categories; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.product_categories VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'f1228c91-2656-47ed-b95f-bd10aa735a19', 1);


--
-- Data for Name: product_listings; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.product_listings VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 'mug', '{}', '''mug''', '''mug''');
INSERT INTO public.product_listings VALUES ('f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 2, 'suppenteller', '{}', '''suppenteller''', '''auml'' ''k'' ''mit'' ''se'' ''suppenteller''');
INSERT INTO public.product_listings VALUES ('5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 3, 'tee', '{colour=crimson,colour=navy}', '''c'' ''n'' ''tee'' ''teec'' ''teen''', '''c'' ''crimson'' ''n'' ''navy'' ''tee'' ''teec'' ''teen''');
INSERT INTO public.product_listings VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 6, 'breakfast set', '{}', '''breakfast'' ''set''', '''breakfast'' ''set''');
INSERT INTO public.product_listings VALUES ('ba991683-b654-4dc0-8240-24527d6058ea', 7, 'bike', '{}', '''bike''', '''bike''');
INSERT INTO public.product_listings VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 8, 'double room', '{}', '''double'' ''room''', '''double'' ''room''');
INSERT INTO public.product_listings VALUES ('e74ac0c4-01ab-4711-bcb6-db89207eca00', 9, 'item 1', '{}', '''1'' ''item''', '''1'' ''item''');
INSERT INTO public.product_listings VALUES ('bc9a2033-3ba3-4a04-84b0-d90a7633b4cd', 10, 'item 2', '{}', '''2'' ''item''', '''2'' ''item''');
INSERT INTO public.product_listings VALUES ('e6545bf4-94e2-4de1-9008-0bcb01158e73', 11, 'item 3', '{}', '''3'' ''item''', '''3'' ''item''');
INSERT INTO public.product_listings VALUES ('62b2e817-e26e-4830-84bf-a5f13c627c08', 12, 'prototype', '{}', '''prototype''', '''prototype''');


--
-- Data for Name: product_prices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.product_prices VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'EUR', 1200, 1500, 900, NULL, '2130-12-31 23:00:00+00');
INSERT INTO public.product_prices VALUES ('f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 'EUR', 1000, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 'EUR', 2000, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('affc1b04-ed78-4513-b031-43afc6f511ae', 'EUR', 2500, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 'EUR', 5000, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('ba991683-b654-4dc0-8240-24527d6058ea', 'EUR', 400, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'EUR', 9000, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('62b2e817-e26e-4830-84bf-a5f13c627c08', 'EUR', 1000, NULL, NULL, NULL, NULL);
INSERT INTO public.product_prices VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'USD', 1300, NULL, NULL, NULL, NULL);


--
-- Data for Name: product_relations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.product_relations OVERRIDING SYSTEM VALUE VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 'bundle', '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 0, 2);
INSERT INTO public.product_relations OVERRIDING SYSTEM VALUE VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 'bundle', 'f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 2, 1, 1);
INSERT INTO public.product_relations OVERRIDING SYSTEM VALUE VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'single', 'e74ac0c4-01ab-4711-bcb6-db89207eca00', 3, 0, 1);
INSERT INTO public.product_relations OVERRIDING SYSTEM VALUE VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'single', 'bc9a2033-3ba3-4a04-84b0-d90a7633b4cd', 4, 1, 1);
INSERT INTO public.product_relations OVERRIDING SYSTEM VALUE VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'single', 'e6545bf4-94e2-4de1-9008-0bcb01158e73', 5, 2, 1);
INSERT INTO public.product_relations OVERRIDING SYSTEM VALUE VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'cross_sell', 'f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 6, 0, 1);


--
-- Data for Name: products; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 3, 'variable', 'active', NULL, 0, 'Tee', 'tee', NULL, NULL, false, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.61+00', '2026-12-24 11:16:21.61+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('affc1b04-ed78-4513-b031-43afc6f511ae', 5, 'variation', NULL, '5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 1, NULL, NULL, 'TEE-N', NULL, true, 5, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{"colour": "Navy"}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.834+00', '2026-12-24 11:16:21.834+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('ba991683-b654-4dc0-8240-24527d6058ea', 7, 'booking', 'active', NULL, 0, 'Bike', 'bike', NULL, NULL, true, 3, 0, NULL, 'hour', NULL, NULL, NULL, 15, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.253+00', '2026-12-24 11:16:22.253+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 8, 'pool', 'active', NULL, 0, 'Double room', 'double-room', NULL, NULL, false, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'lowest', true, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.349+00', '2026-12-24 11:16:22.349+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('e74ac0c4-01ab-4711-bcb6-db89207eca00', 9, 'booking', 'active', NULL, 0, 'Item 1', 'item-1', NULL, NULL, true, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.464+00', '2026-12-24 11:16:22.464+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('bc9a2033-3ba3-4a04-84b0-d90a7633b4cd', 10, 'booking', 'active', NULL, 0, 'Item 2', 'item-2', NULL, NULL, true, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.579+00', '2026-12-24 11:16:22.579+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('e6545bf4-94e2-4de1-9008-0bcb01158e73', 11, 'booking', 'active', NULL, 0, 'Item 3', 'item-3', NULL, NULL, true, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.681+00', '2026-12-24 11:16:22.681+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('62b2e817-e26e-4830-84bf-a5f13c627c08', 12, 'simple', 'draft', NULL, 0, 'Prototype', 'prototype', NULL, NULL, true, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.853+00', '2026-12-24 11:16:22.853+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('950fe54c-e102-4ac4-b171-1664a882b287', 4, 'variation', NULL, '5b11539a-245c-4a70-9e8b-c79e92fa0e4e', 0, NULL, NULL, 'TEE-C', NULL, true, 4, 1, '2026-12-24 11:16:23.396+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{"colour": "Crimson"}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.697+00', '2026-12-24 11:16:21.697+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('2c7ac9cc-38a1-4174-9371-6705abb6b002', 6, 'simple', 'active', NULL, 0, 'Breakfast set', 'breakfast-set', NULL, NULL, false, 0, 1, '2026-12-24 11:16:23.574+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.996+00', '2026-12-24 11:16:21.996+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 2, 'simple', 'active', NULL, 0, 'Suppenteller', 'suppenteller', NULL, NULL, true, 9, 1, '2026-12-24 11:16:23.574+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, '<p>Mit K&auml;se</p>', NULL, NULL, NULL, NULL, '{}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.54+00', '2026-12-24 11:16:21.54+00');
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES ('6aa20dc7-01d7-4821-81ce-23821bdf07b5', 1, 'simple', 'active', NULL, 0, 'Mug', 'mug', 'MUG', NULL, true, 45, 5, '2026-12-24 11:16:25.422+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL, '{"shelf": "B2"}', '{}', NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.389+00', '2026-12-24 11:16:21.389+00');


--
-- Data for Name: properties; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.properties OVERRIDING SYSTEM VALUE VALUES ('237cfc1f-449c-4c79-a521-85de28076729', 1, 'Colour', 'colour', 'text', '2026-12-24 11:16:21.347+00');


--
-- Data for Name: refunds; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.refunds OVERRIDING SYSTEM VALUE VALUES ('84c3dbce-641d-4474-96dd-ce5e1da1ac73', 1, '693a75b4-17c0-44a9-8423-b30c91edbbc6', 24000, 'succeeded', true, NULL, NULL, NULL, '2026-12-24 11:16:25.271+00');
INSERT INTO public.refunds OVERRIDING SYSTEM VALUE VALUES ('c9485558-cbe1-48ad-b836-fbf2a6c63981', 3, '291b5c14-1e28-4e63-a2e6-12e67b4591b3', 3000, 'succeeded', false, 're_14981fbfcfa94590ae8a5dbac67d674f', NULL, NULL, '2026-12-24 11:16:25.585+00');
INSERT INTO public.refunds OVERRIDING SYSTEM VALUE VALUES ('f8b40e41-5236-4207-9505-b91066c27827', 5, '9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', 500, 'pending', false, 're_342ab559a4c342e49392fed1c5224ecc', NULL, '2026-12-24 12:16:25.671+00', '2026-12-24 11:16:25.655+00');


--
-- Data for Name: renditions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.renditions OVERRIDING SYSTEM VALUE VALUES ('renditions/d2/e7e7c9748b4f0d1483ad5b1f4b2858d7271fb0', 1, 'files/2026/12/24/55e9b91e558f7070a33d097b18e53e99cae7ba69', '49c2bb16588903341567b35e41c47b47ee62f313eb75da9f33d62b58e75b1e2f/150x150-cover-q85.webp', 'cb53b8c0-af6b-4946-bc6b-0200ce527579', true, 140, '043b559fbf95c3bb097e52425ae2fc23498ecdde0f60004988fa863eea60d090', '2026-12-24 11:16:26.64+00');
INSERT INTO public.renditions OVERRIDING SYSTEM VALUE VALUES ('renditions/71/49a67e2c8a12715b21dde247b58d0dbbd4b8e4', 2, 'files/2026/12/24/55e9b91e558f7070a33d097b18e53e99cae7ba69', '49c2bb16588903341567b35e41c47b47ee62f313eb75da9f33d62b58e75b1e2f/800xauto-max-q85.webp', 'cb53b8c0-af6b-4946-bc6b-0200ce527579', true, 118, '2aaeb3290f7b9386fcfb9672128b3742911b05ec55773ddcf8f3bce1e6e3677d', '2026-12-24 11:16:26.688+00');


--
-- Data for Name: search_vocabulary; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.search_vocabulary VALUES ('mug', '{mug,ug,mg,mu}');
INSERT INTO public.search_vocabulary VALUES ('auml', '{auml,uml,aml,aul,aum}');
INSERT INTO public.search_vocabulary VALUES ('mit', '{mit,it,mt,mi}');
INSERT INTO public.search_vocabulary VALUES ('suppenteller', '{suppenteller,uppenteller,sppenteller,supenteller,supenteller,suppnteller,suppeteller,suppeneller,suppentller,suppenteler,suppenteler,suppentellr,suppentelle}');
INSERT INTO public.search_vocabulary VALUES ('tee', '{tee,ee,te,te}');
INSERT INTO public.search_vocabulary VALUES ('crimson', '{crimson,rimson,cimson,crmson,crison,crimon,crimsn,crimso}');
INSERT INTO public.search_vocabulary VALUES ('teec', '{teec,eec,tec,tec,tee}');
INSERT INTO public.search_vocabulary VALUES ('navy', '{navy,avy,nvy,nay,nav}');
INSERT INTO public.search_vocabulary VALUES ('teen', '{teen,een,ten,ten,tee}');
INSERT INTO public.search_vocabulary VALUES ('breakfast', '{breakfast,reakfast,beakfast,brakfast,brekfast,breafast,breakast,breakfst,breakfat,breakfas}');
INSERT INTO public.search_vocabulary VALUES ('set', '{set,et,st,se}');
INSERT INTO public.search_vocabulary VALUES ('bike', '{bike,ike,bke,bie,bik}');
INSERT INTO public.search_vocabulary VALUES ('double', '{double,ouble,duble,doble,doule,doube,doubl}');
INSERT INTO public.search_vocabulary VALUES ('room', '{room,oom,rom,rom,roo}');
INSERT INTO public.search_vocabulary VALUES ('item', '{item,tem,iem,itm,ite}');
INSERT INTO public.search_vocabulary VALUES ('prototype', '{prototype,rototype,pototype,prtotype,prootype,prottype,protoype,prototpe,prototye,prototyp}');


--
-- Data for Name: seasonal_rates; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.seasonal_rates OVERRIDING SYSTEM VALUE VALUES ('3d05682c-4057-4647-ab45-746e6d4a3687', 1, '7fb8cd6c-dede-4cd1-801c-fc30f49b1e3b', 'EUR', 12000, NULL, NULL, '{5,6}', 0, '2026-12-24 11:16:23.039+00');


--
-- Data for Name: stock_entries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('380db6a2-9676-484e-8de0-b98723271cb6', 1, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'increase', 50, 50, NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.389+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('16adeb2b-0a51-44f1-9825-ba1d5849f86a', 2, 'f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 'increase', 10, 10, NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.54+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('d8c723c3-fa6e-4860-8fe3-d1e952a1d8b0', 3, '950fe54c-e102-4ac4-b171-1664a882b287', 'increase', 5, 5, NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.697+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('a0de45b9-3345-426f-bd36-cddce91b1ebc', 4, 'affc1b04-ed78-4513-b031-43afc6f511ae', 'increase', 5, 5, NULL, NULL, NULL, NULL, '2026-12-24 11:16:21.834+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('94d8598f-f965-4048-b5c4-c0c840b79960', 5, 'ba991683-b654-4dc0-8240-24527d6058ea', 'increase', 3, 3, NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.253+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('875b2071-2f69-4e6c-b55a-846707cd2b2a', 6, 'e74ac0c4-01ab-4711-bcb6-db89207eca00', 'increase', 1, 1, NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.464+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('6cff1947-c748-4ab6-a918-d4183c0bfdbe', 7, 'bc9a2033-3ba3-4a04-84b0-d90a7633b4cd', 'increase', 1, 1, NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.579+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('d74dd820-4390-4517-914f-a998f481a03a', 8, 'e6545bf4-94e2-4de1-9008-0bcb01158e73', 'increase', 1, 1, NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.681+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('b99b58b7-a0d1-4805-81ba-4d0b7f8b064f', 9, '62b2e817-e26e-4830-84bf-a5f13c627c08', 'increase', 10, 10, NULL, NULL, NULL, NULL, '2026-12-24 11:16:22.853+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('0a4c6d46-b55e-41a4-8f3c-6033dd24d0e5', 10, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'decrease', -2, 48, 'Broken', NULL, NULL, NULL, '2026-12-24 11:16:23.016+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('3c4f9fe1-b2ad-48ee-8456-5a79715cd9a1', 11, '950fe54c-e102-4ac4-b171-1664a882b287', 'sale', -1, 4, NULL, 'order', '8ebe8e9a-f712-487d-8e9b-e799206edc42', '2cce3d1d-a6cf-4f0e-b14a-624a63840d04', '2026-12-24 11:16:23.396+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('8268ad62-681d-4e6b-b1b6-c17d8a6e3fd4', 12, 'f7b73e7f-f27e-40be-bb58-c251e50ccbf0', 'sale', -1, 9, NULL, 'order', '2f994574-52e1-45bb-b75d-f23013447cd3', '81cee1ba-aee7-412a-87fa-c12263d23550', '2026-12-24 11:16:23.574+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('00ba4b8e-ce70-4445-a427-34a07bb73d5f', 13, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'sale', -2, 46, NULL, 'order', '2f994574-52e1-45bb-b75d-f23013447cd3', '659dd254-17bf-4547-bd4d-ab3cd3195e48', '2026-12-24 11:16:23.574+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('05435d26-8cb2-4ba9-9a21-c0ee3ae30ee5', 14, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'sale', -1, 45, NULL, 'order', '52a2827c-7715-4a22-9e74-bd2d413d1aa0', '73d55d26-d627-4db4-b2ed-8b5ee1f015ff', '2026-12-24 11:16:23.677+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('4ab66cf2-1e7f-41b8-a8b0-dc38c23617ef', 15, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'return', 1, 46, NULL, 'order', '52a2827c-7715-4a22-9e74-bd2d413d1aa0', '73d55d26-d627-4db4-b2ed-8b5ee1f015ff', '2026-12-24 11:16:25.198+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('63f16ed1-1ab4-40b1-96a6-e80c2d479a81', 16, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'sale', -3, 43, NULL, 'order', '9f1afdd4-b6e9-41d5-a250-bc4f1abda3c0', '0af84437-8b2c-47d5-9cf1-acd135252363', '2026-12-24 11:16:25.422+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('0a4e7710-21a9-4f22-b31c-16e093af0d71', 17, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'increase', 1, 44, NULL, NULL, NULL, NULL, '2026-12-24 11:16:54.111+00');
INSERT INTO public.stock_entries OVERRIDING SYSTEM VALUE VALUES ('efddbd09-4c09-471d-9591-fdd7cfe76cd2', 18, '6aa20dc7-01d7-4821-81ce-23821bdf07b5', 'increase', 1, 45, NULL, NULL, NULL, NULL, '2026-12-24 11:16:54.826+00');


--
-- Data for Name: stored_values; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stored_values VALUES ('app_key', 'rFMOGD2gaYcDzlL9bs0swgEDXU2htxTWTQs3jAHchLk=');
INSERT INTO public.stored_values VALUES ('shop_currency', 'EUR');


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES ('135605fa-7dc5-48ac-9391-aed5f33ccf2a', 1, '935f4881-3376-4bf4-92c4-bacf5186b9b2', '\x9c8db8aa445bb2623bdf56900d3137758646fe23561db8710fc12429cf177d36', NULL, '2027-01-23 11:15:29.7+00', '2026-12-24 11:15:29.7+00');
INSERT INTO public.tokens OVERRIDING SYSTEM VALUE VALUES ('dcb7b84a-1391-4377-9013-5313164180ae', 2, 'bc8d8b8b-f550-424c-a486-1b338bf4797f', '\x34e06288b6ed738c6da72bfa9ffc895427a989f794bdddd46401cb78778e103c', NULL, '2027-01-23 11:16:20.61+00', '2026-12-24 11:16:20.61+00');


--
-- Data for Name: upload_pieces; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.upload_pieces VALUES ('0b4a07c0-8cd2-4b32-88ec-44e31213813d', 0, 'chunks/6e566f858288a051dc14eac030bd3459ded6137d', 16);
INSERT INTO public.upload_pieces VALUES ('affab07e-173a-485b-978a-a78ba5375350', 0, 'chunks/927b5fe611a8bfaadb335d913d8c1e7669bb1c75', 16);


--
-- Data for Name: upload_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.upload_sessions VALUES ('0b4a07c0-8cd2-4b32-88ec-44e31213813d', 'chunk', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', '1981f36e-b78b-4b23-986b-97844c9ec68e', 'chunks.txt', '{}', NULL, 32, 2, 1, 16, 0, 'receiving', NULL, NULL, '2026-12-24 11:16:44.712+00', '2026-12-25 11:16:44.712+00');
INSERT INTO public.upload_sessions VALUES ('affab07e-173a-485b-978a-a78ba5375350', 'tus', 'bc8d8b8b-f550-424c-a486-1b338bf4797f', 'affab07e-173a-485b-978a-a78ba5375350', 'file', '{}', NULL, 32, NULL, 1, 16, 0, 'receiving', NULL, NULL, '2026-12-24 11:16:45.013+00', '2026-12-25 11:16:45.013+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES ('935f4881-3376-4bf4-92c4-bacf5186b9b2', 1, 'admin@example.com', NULL, 'admin', 'scrypt$16384$8$5$kNABrLixahKNn9EGT67Qrg==$jJkzGDu/lgx8n9LXS6GQ80SGkca2jjEutDs5ZsrLUB0=', false, '2026-12-24 11:15:27.257+00');
INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES ('bc8d8b8b-f550-424c-a486-1b338bf4797f', 2, 'customer@example.com', 'Sample Customer', 'customer', 'scrypt$16384$8$5$JNZ+bAwksHQSy5a9kivbxg==$sazQVDukwAXFcgwdTLzj8ffEojS+tRojueRikbBmYFA=', false, '2026-12-24 11:16:20.597+00');


--
-- Data for Name: webhook_deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhook_deliveries OVERRIDING SYSTEM VALUE VALUES ('f350de4f-1258-411d-897e-fdd0f6345cbc', 1, '869fc6c3-658a-4421-9fe6-42ba429830c2', 'stock.changed', '{"type":"stock.changed","timestamp":"2026-12-24T11:16:54.137Z","data":{"id":"0a4e7710-21a9-4f22-b31c-16e093af0d71","product_id":"6aa20dc7-01d7-4821-81ce-23821bdf07b5","type":"increase","quantity":1,"change":1,"stock":44,"note":null,"reference":null,"created_at":"2026-12-24T11:16:54.111Z"}}', 'succeeded', '[{"error": null, "startedAt": 1798111014170, "durationMs": 473, "responseBody": "", "responseStatus": 204}]', '2026-12-24 11:16:54.111+00', 0, NULL, '2026-12-24 11:16:54.111+00');
INSERT INTO public.webhook_deliveries OVERRIDING SYSTEM VALUE VALUES ('965dfb4c-616c-4465-9bbd-63a6555c7f16', 2, '869fc6c3-658a-4421-9fe6-42ba429830c2', 'stock.changed', '{"type":"stock.changed","timestamp":"2026-12-24T11:16:54.859Z","data":{"id":"efddbd09-4c09-471d-9591-fdd7cfe76cd2","product_id":"6aa20dc7-01d7-4821-81ce-23821bdf07b5","type":"increase","quantity":1,"change":1,"stock":45,"note":null,"reference":null,"created_at":"2026-12-24T11:16:54.826Z"}}', 'pending', '[{"error": null, "startedAt": 1798111014902, "durationMs": 56, "responseBody": "", "responseStatus": 500}]', '2026-12-24 11:16:54.826+00', 1, '2026-12-24 12:16:54.977+00', '2026-12-24 11:16:54.826+00');


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.webhooks OVERRIDING SYSTEM VALUE VALUES ('869fc6c3-658a-4421-9fe6-42ba429830c2', 1, 'http://127.0.0.1:38191', '{stock.changed}', 'whsec_svDHMuauYo2Xes2k8llGusc8oKZ47YotJWczXk+FFs8=', true, '2026-12-24 11:16:54.089+00');


--
-- Name: job_queues_id_seq; Type: SEQUENCE SET; Schema: graphile_worker; Owner: -
--

SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);


--
-- Name: jobs_id_seq1; Type: SEQUENCE SET; Schema: graphile_worker; Owner: -
--

SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 4, true);


--
-- Name: tasks_id_seq; Type: SEQUENCE SET; Schema: graphile_worker; Owner: -
--

SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 10, true);


--
-- Name: address_assignments_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.address_assignments_seq_seq', 1, true);


--
-- Name: address_links_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.address_links_seq_seq', 2, true);


--
-- Name: addresses_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.addresses_seq_seq', 3, true);


--
-- Name: attachments_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.attachments_seq_seq', 1, true);


--
-- Name: blackouts_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.blackouts_seq_seq', 1, true);


--
-- Name: cart_items_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.cart_items_seq_seq', 19, true);


--
-- Name: carts_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.carts_seq_seq', 15, true);


--
-- Name: categories_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.categories_seq_seq', 2, true);


--
-- Name: claims_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.claims_seq_seq', 18, true);


--
-- Name: files_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.files_seq_seq', 4, true);


--
-- Name: link_group_members_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.link_group_members_seq_seq', 3, true);


--
-- Name: link_groups_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.link_groups_seq_seq', 1, true);


--
-- Name: link_types_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.link_types_id_seq', 1, true);


--
-- Name: migrations_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.migrations_id_seq', 12, true);


--
-- Name: order_history_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.order_history_seq_seq', 25, true);


--
-- Name: orders_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.orders_seq_seq', 1010, true);


--
-- Name: product_relations_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.product_relations_seq_seq', 6, true);


--
-- Name: products_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.products_seq_seq', 12, true);


--
-- Name: properties_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.properties_seq_seq', 1, true);


--
-- Name: refunds_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.refunds_seq_seq', 6, true);


--
-- Name: renditions_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.renditions_seq_seq', 2, true);


--
-- Name: seasonal_rates_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.seasonal_rates_seq_seq', 1, true);


--
-- Name: stock_entries_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.stock_entries_seq_seq', 18, true);


--
-- Name: tokens_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.tokens_seq_seq', 2, true);


--
-- Name: users_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.users_seq_seq', 2, true);


--
-- Name: webhook_deliveries_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.webhook_deliveries_seq_seq', 2, true);


--
-- Name: webhooks_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.webhooks_seq_seq', 1, true);


--
-- Name: _private_job_queues job_queues_pkey1; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);


--
-- Name: _private_job_queues job_queues_queue_name_key; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);


--
-- Name: _private_jobs jobs_key_key1; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);


--
-- Name: _private_jobs jobs_pkey1; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);


--
-- Name: _private_known_crontabs known_crontabs_pkey; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);


--
-- Name: _private_tasks tasks_identifier_key; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);


--
-- Name: _private_tasks tasks_pkey; Type: CONSTRAINT; Schema: graphile_worker; Owner: -
--

ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);


--
-- Name: migrations PK_8c82d7f526340ab734260ea46be; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);


--
-- Name: address_assignments address_assignments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.address_assignments
    ADD CONSTRAINT address_assignments_pkey PRIMARY KEY (id);


--
-- Name: address_links address_links_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.address_links
    ADD CONSTRAINT address_links_pkey PRIMARY KEY (id);


--
-- Name: addresses addresses_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_pkey PRIMARY KEY (id);


--
-- Name: addresses addresses_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_seq_key UNIQUE (seq);


--
-- Name: attachments attachments_once; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attachments
    ADD CONSTRAINT attachments_once UNIQUE NULLS NOT DISTINCT (model_type, model_id, file_id, role);


--
-- Name: attachments attachments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attachments
    ADD CONSTRAINT attachments_pkey PRIMARY KEY (id);


--
-- Name: blackouts blackouts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blackouts
    ADD CONSTRAINT blackouts_pkey PRIMARY KEY (id);


--
-- Name: cart_items cart_items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cart_items
    ADD CONSTRAINT cart_items_pkey PRIMARY KEY (id);


--
-- Name: carts carts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_pkey PRIMARY KEY (id);


--
-- Name: categories categories_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_pkey PRIMARY KEY (id);


--
-- Name: categories categories_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_seq_key UNIQUE (seq);


--
-- Name: categories categories_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_slug_key UNIQUE (slug);


--
-- Name: claims claims_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (id);


--
-- Name: claims claims_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_seq_key UNIQUE (seq);


--
-- Name: discarded_objects discarded_objects_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.discarded_objects
    ADD CONSTRAINT discarded_objects_pkey PRIMARY KEY (key);


--
-- Name: file_grants file_grants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.file_grants
    ADD CONSTRAINT file_grants_pkey PRIMARY KEY (file_id, user_id);


--
-- Name: files files_path_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_path_key UNIQUE (path);


--
-- Name: files files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);


--
-- Name: files files_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_seq_key UNIQUE (seq);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (scope, key);


--
-- Name: link_group_members link_group_members_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_group_members
    ADD CONSTRAINT link_group_members_pkey PRIMARY KEY (group_id, model_type, model_id);


--
-- Name: link_groups link_groups_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_groups
    ADD CONSTRAINT link_groups_pkey PRIMARY KEY (id);


--
-- Name: link_types link_types_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_types
    ADD CONSTRAINT link_types_pkey PRIMARY KEY (id);


--
-- Name: link_types link_types_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_types
    ADD CONSTRAINT link_types_slug_key UNIQUE (slug);


--
-- Name: listed_prices listed_prices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listed_prices
    ADD CONSTRAINT listed_prices_pkey PRIMARY KEY (product_id, currency, starts_at);


--
-- Name: listed_sales listed_sales_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listed_sales
    ADD CONSTRAINT listed_sales_pkey PRIMARY KEY (product_id);


--
-- Name: order_history order_history_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_history
    ADD CONSTRAINT order_history_pkey PRIMARY KEY (order_id, seq);


--
-- Name: order_items order_items_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_items
    ADD CONSTRAINT order_items_id_key UNIQUE (id);


--
-- Name: order_items order_items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_items
    ADD CONSTRAINT order_items_pkey PRIMARY KEY (order_id, "position");


--
-- Name: orders orders_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);


--
-- Name: orders orders_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_seq_key UNIQUE (seq);


--
-- Name: password_attempts password_attempts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.password_attempts
    ADD CONSTRAINT password_attempts_pkey PRIMARY KEY (key);


--
-- Name: payment_pages payment_pages_payment_reference_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payment_pages
    ADD CONSTRAINT payment_pages_payment_reference_key UNIQUE (payment_reference);


--
-- Name: payment_pages payment_pages_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payment_pages
    ADD CONSTRAINT payment_pages_pkey PRIMARY KEY (order_id);


--
-- Name: payment_pages payment_pages_reference_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payment_pages
    ADD CONSTRAINT payment_pages_reference_key UNIQUE (reference);


--
-- Name: pending_objects pending_objects_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pending_objects
    ADD CONSTRAINT pending_objects_pkey PRIMARY KEY (key);


--
-- Name: product_categories product_categories_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_categories
    ADD CONSTRAINT product_categories_pkey PRIMARY KEY (product_id, category_id);


--
-- Name: product_listings product_listings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_listings
    ADD CONSTRAINT product_listings_pkey PRIMARY KEY (product_id);


--
-- Name: product_listings product_listings_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_listings
    ADD CONSTRAINT product_listings_seq_key UNIQUE (seq);


--
-- Name: product_prices product_prices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_prices
    ADD CONSTRAINT product_prices_pkey PRIMARY KEY (product_id, currency);


--
-- Name: product_relations product_relations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_relations
    ADD CONSTRAINT product_relations_pkey PRIMARY KEY (product_id, type, related_id);


--
-- Name: products products_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);


--
-- Name: products products_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_seq_key UNIQUE (seq);


--
-- Name: products products_sku_unique; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_sku_unique UNIQUE (sku);


--
-- Name: products products_slug_unique; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_slug_unique UNIQUE (slug);


--
-- Name: properties properties_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.properties
    ADD CONSTRAINT properties_pkey PRIMARY KEY (id);


--
-- Name: properties properties_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.properties
    ADD CONSTRAINT properties_seq_key UNIQUE (seq);


--
-- Name: properties properties_slug_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.properties
    ADD CONSTRAINT properties_slug_key UNIQUE (slug);


--
-- Name: refunds refunds_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_pkey PRIMARY KEY (id);


--
-- Name: refunds refunds_reference_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_reference_key UNIQUE (reference);


--
-- Name: renditions renditions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.renditions
    ADD CONSTRAINT renditions_pkey PRIMARY KEY (key);


--
-- Name: renditions renditions_source_key_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.renditions
    ADD CONSTRAINT renditions_source_key_name_key UNIQUE (source_key, name);


--
-- Name: search_vocabulary search_vocabulary_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.search_vocabulary
    ADD CONSTRAINT search_vocabulary_pkey PRIMARY KEY (word);


--
-- Name: seasonal_rates seasonal_rates_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.seasonal_rates
    ADD CONSTRAINT seasonal_rates_pkey PRIMARY KEY (id);


--
-- Name: stock_entries stock_entries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_entries
    ADD CONSTRAINT stock_entries_pkey PRIMARY KEY (id);


--
-- Name: stored_values stored_values_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stored_values
    ADD CONSTRAINT stored_values_pkey PRIMARY KEY (name);


--
-- Name: tokens tokens_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);


--
-- Name: tokens tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);


--
-- Name: upload_pieces upload_pieces_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.upload_pieces
    ADD CONSTRAINT upload_pieces_key_key UNIQUE (key);


--
-- Name: upload_pieces upload_pieces_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.upload_pieces
    ADD CONSTRAINT upload_pieces_pkey PRIMARY KEY (session_id, "position");


--
-- Name: upload_sessions upload_sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.upload_sessions
    ADD CONSTRAINT upload_sessions_pkey PRIMARY KEY (id);


--
-- Name: users users_email_unique; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_unique UNIQUE (email);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


--
-- Name: users users_seq_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_seq_key UNIQUE (seq);


--
-- Name: webhook_deliveries webhook_deliveries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);


--
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


--
-- Name: jobs_main_index; Type: INDEX; Schema: graphile_worker; Owner: -
--

CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);


--
-- Name: jobs_no_queue_index; Type: INDEX; Schema: graphile_worker; Owner: -
--

CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));


--
-- Name: address_assignments_address_link_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX address_assignments_address_link_id_idx ON public.address_assignments USING btree (address_link_id);


--
-- Name: address_assignments_model_type_model_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX address_assignments_model_type_model_id_seq_idx ON public.address_assignments USING btree (model_type, model_id, seq);


--
-- Name: address_links_address_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX address_links_address_id_idx ON public.address_links USING btree (address_id);


--
-- Name: address_links_owner_type_owner_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX address_links_owner_type_owner_id_seq_idx ON public.address_links USING btree (owner_type, owner_id, seq);


--
-- Name: address_links_owner_type_owner_id_type_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX address_links_owner_type_owner_id_type_idx ON public.address_links USING btree (owner_type, owner_id, type) WHERE is_primary;


--
-- Name: addresses_city_key_street_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_city_key_street_key_idx ON public.addresses USING btree (city_key, street_key);


--
-- Name: addresses_created_by_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_created_by_idx ON public.addresses USING btree (created_by);


--
-- Name: addresses_latitude_longitude_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_latitude_longitude_idx ON public.addresses USING btree (latitude, longitude) WHERE ((latitude IS NOT NULL) AND (deleted_at IS NULL));


--
-- Name: addresses_point_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_point_idx ON public.addresses USING gist (point) WHERE ((point IS NOT NULL) AND (deleted_at IS NULL));


--
-- Name: addresses_postal_code_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX addresses_postal_code_key_idx ON public.addresses USING btree (postal_code_key);


--
-- Name: attachments_file_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attachments_file_id_idx ON public.attachments USING btree (file_id);


--
-- Name: blackouts_product_id_ends_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX blackouts_product_id_ends_at_idx ON public.blackouts USING btree (product_id, ends_at);


--
-- Name: cart_items_cart_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX cart_items_cart_id_idx ON public.cart_items USING btree (cart_id);


--
-- Name: carts_user_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX carts_user_id_seq_idx ON public.carts USING btree (user_id, seq) WHERE (user_id IS NOT NULL);


--
-- Name: categories_parent_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX categories_parent_id_idx ON public.categories USING btree (parent_id);


--
-- Name: claims_busy; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_busy ON public.claims USING gist (product_id, busy) WHERE (status = ANY (ARRAY['held'::text, 'confirmed'::text]));


--
-- Name: claims_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_expires_at_idx ON public.claims USING btree (expires_at) WHERE (status = 'held'::text);


--
-- Name: claims_fixed; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_fixed ON public.claims USING btree (product_id, lower(busy)) WHERE ((status = ANY (ARRAY['held'::text, 'confirmed'::text])) AND (pinned OR (via_id IS NULL)));


--
-- Name: claims_line_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_line_id_idx ON public.claims USING btree (line_id) WHERE (line_id IS NOT NULL);


--
-- Name: claims_product_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_product_id_seq_idx ON public.claims USING btree (product_id, seq);


--
-- Name: claims_reference_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_reference_id_idx ON public.claims USING btree (reference_id) WHERE (reference_id IS NOT NULL);


--
-- Name: claims_via_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX claims_via_id_idx ON public.claims USING btree (via_id) WHERE (via_id IS NOT NULL);


--
-- Name: file_grants_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX file_grants_user_id_idx ON public.file_grants USING btree (user_id);


--
-- Name: files_checksum_imported_as_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX files_checksum_imported_as_idx ON public.files USING btree (checksum, imported_as) WHERE (imported_as IS NOT NULL);


--
-- Name: files_owner_id_seq_size_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX files_owner_id_seq_size_idx ON public.files USING btree (owner_id, seq) INCLUDE (size);


--
-- Name: idempotency_keys_created_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX idempotency_keys_created_at_idx ON public.idempotency_keys USING btree (created_at);


--
-- Name: link_group_members_model_type_model_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX link_group_members_model_type_model_id_idx ON public.link_group_members USING btree (model_type, model_id);


--
-- Name: link_groups_link_type_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX link_groups_link_type_id_idx ON public.link_groups USING btree (link_type_id);


--
-- Name: link_types_name_unique; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX link_types_name_unique ON public.link_types USING btree (lower(name));


--
-- Name: listed_prices_currency_highest_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX listed_prices_currency_highest_idx ON public.listed_prices USING btree (currency, highest) WHERE (highest IS NOT NULL);


--
-- Name: listed_prices_currency_lowest_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX listed_prices_currency_lowest_seq_idx ON public.listed_prices USING btree (currency, lowest, seq);


--
-- Name: listed_sales_units_sold_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX listed_sales_units_sold_seq_idx ON public.listed_sales USING btree (units_sold, seq);


--
-- Name: one_order_a_cart; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX one_order_a_cart ON public.orders USING btree (cart_id) WHERE (NOT freed_cart);


--
-- Name: orders_cart_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_cart_id_idx ON public.orders USING btree (cart_id);


--
-- Name: orders_status_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_status_seq_idx ON public.orders USING btree (status, seq) WHERE (status <> ALL (ARRAY['confirmed'::text, 'completed'::text]));


--
-- Name: orders_user_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX orders_user_id_seq_idx ON public.orders USING btree (user_id, seq) WHERE (user_id IS NOT NULL);


--
-- Name: payment_pages_check_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX payment_pages_check_at_idx ON public.payment_pages USING btree (check_at) WHERE (check_at IS NOT NULL);


--
-- Name: pending_objects_payer_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX pending_objects_payer_id_idx ON public.pending_objects USING btree (payer_id);


--
-- Name: product_categories_category_id_product_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_categories_category_id_product_id_idx ON public.product_categories USING btree (category_id, product_id);


--
-- Name: product_categories_product_id_position_category_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_categories_product_id_position_category_id_idx ON public.product_categories USING btree (product_id, "position") INCLUDE (category_id);


--
-- Name: product_listings_document_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_listings_document_idx ON public.product_listings USING gin (document) WITH (gin_pending_list_limit='128');


--
-- Name: product_listings_facets_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_listings_facets_idx ON public.product_listings USING gin (facets) WITH (gin_pending_list_limit='128');


--
-- Name: product_listings_name_key_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_listings_name_key_seq_idx ON public.product_listings USING btree (name_key, seq);


--
-- Name: product_listings_title_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_listings_title_idx ON public.product_listings USING gin (title) WITH (gin_pending_list_limit='128');


--
-- Name: product_relations_related_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX product_relations_related_id_idx ON public.product_relations USING btree (related_id);


--
-- Name: products_master_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX products_master_id_idx ON public.products USING btree (master_id) WHERE (master_id IS NOT NULL);


--
-- Name: products_type_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX products_type_seq_idx ON public.products USING btree (type, seq) WHERE (type <> ALL (ARRAY['simple'::text, 'variation'::text]));


--
-- Name: products_variant_unique; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX products_variant_unique ON public.products USING btree (master_id, md5((properties)::text)) WHERE ((master_id IS NOT NULL) AND (properties <> '{}'::jsonb));


--
-- Name: refunds_check_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX refunds_check_at_idx ON public.refunds USING btree (check_at) WHERE (check_at IS NOT NULL);


--
-- Name: refunds_order_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX refunds_order_id_seq_idx ON public.refunds USING btree (order_id, seq);


--
-- Name: renditions_created_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX renditions_created_at_idx ON public.renditions USING btree (created_at) WHERE (checksum IS NULL);


--
-- Name: renditions_file_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX renditions_file_id_idx ON public.renditions USING btree (file_id);


--
-- Name: search_vocabulary_spellings_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX search_vocabulary_spellings_idx ON public.search_vocabulary USING gin (spellings) WITH (gin_pending_list_limit='64');


--
-- Name: search_vocabulary_word_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX search_vocabulary_word_idx ON public.search_vocabulary USING gin (word public.gin_trgm_ops) WITH (gin_pending_list_limit='64');


--
-- Name: seasonal_rates_product_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX seasonal_rates_product_id_seq_idx ON public.seasonal_rates USING btree (product_id, seq);


--
-- Name: stock_entries_claim_id_type_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX stock_entries_claim_id_type_idx ON public.stock_entries USING btree (claim_id, type) WHERE (claim_id IS NOT NULL);


--
-- Name: stock_entries_product_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_entries_product_id_seq_idx ON public.stock_entries USING btree (product_id, seq);


--
-- Name: tokens_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tokens_expires_at_idx ON public.tokens USING btree (expires_at);


--
-- Name: tokens_user_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tokens_user_id_seq_idx ON public.tokens USING btree (user_id, seq);


--
-- Name: upload_sessions_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX upload_sessions_expires_at_idx ON public.upload_sessions USING btree (expires_at);


--
-- Name: upload_sessions_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX upload_sessions_id_idx ON public.upload_sessions USING btree (id) WHERE (status = 'assembling'::text);


--
-- Name: upload_sessions_owner_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX upload_sessions_owner_id_idx ON public.upload_sessions USING btree (owner_id);


--
-- Name: users_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_id_idx ON public.users USING btree (id) WHERE (role = 'admin'::text);


--
-- Name: webhook_deliveries_queued_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_queued_at_idx ON public.webhook_deliveries USING btree (queued_at);


--
-- Name: webhook_deliveries_webhook_id_next_attempt_at_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_webhook_id_next_attempt_at_seq_idx ON public.webhook_deliveries USING btree (webhook_id, next_attempt_at, seq) WHERE (status = 'pending'::text);


--
-- Name: webhook_deliveries_webhook_id_seq_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX webhook_deliveries_webhook_id_seq_idx ON public.webhook_deliveries USING btree (webhook_id, seq);


--
-- Name: address_assignments address_assignments_address_link_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.address_assignments
    ADD CONSTRAINT address_assignments_address_link_id_fkey FOREIGN KEY (address_link_id) REFERENCES public.address_links(id) ON DELETE CASCADE;


--
-- Name: address_links address_links_address_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.address_links
    ADD CONSTRAINT address_links_address_id_fkey FOREIGN KEY (address_id) REFERENCES public.addresses(id);


--
-- Name: addresses addresses_created_by_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.addresses
    ADD CONSTRAINT addresses_created_by_fkey FOREIGN KEY (created_by) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: attachments attachments_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attachments
    ADD CONSTRAINT attachments_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id) ON DELETE CASCADE;


--
-- Name: blackouts blackouts_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.blackouts
    ADD CONSTRAINT blackouts_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: cart_items cart_items_cart_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cart_items
    ADD CONSTRAINT cart_items_cart_id_fkey FOREIGN KEY (cart_id) REFERENCES public.carts(id) ON DELETE CASCADE;


--
-- Name: carts carts_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.carts
    ADD CONSTRAINT carts_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: categories categories_parent_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.categories(id);


--
-- Name: claims claims_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: claims claims_via_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_via_id_fkey FOREIGN KEY (via_id) REFERENCES public.products(id) ON DELETE SET NULL;


--
-- Name: file_grants file_grants_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.file_grants
    ADD CONSTRAINT file_grants_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id) ON DELETE CASCADE;


--
-- Name: file_grants file_grants_user_exists; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.file_grants
    ADD CONSTRAINT file_grants_user_exists FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: files files_owner_exists; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_owner_exists FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: link_group_members link_group_members_group_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_group_members
    ADD CONSTRAINT link_group_members_group_id_fkey FOREIGN KEY (group_id) REFERENCES public.link_groups(id) ON DELETE CASCADE;


--
-- Name: link_groups link_type_in_use; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.link_groups
    ADD CONSTRAINT link_type_in_use FOREIGN KEY (link_type_id) REFERENCES public.link_types(id);


--
-- Name: listed_prices listed_prices_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listed_prices
    ADD CONSTRAINT listed_prices_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: listed_sales listed_sales_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.listed_sales
    ADD CONSTRAINT listed_sales_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: order_history order_history_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_history
    ADD CONSTRAINT order_history_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON DELETE CASCADE;


--
-- Name: order_items order_items_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.order_items
    ADD CONSTRAINT order_items_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON DELETE CASCADE;


--
-- Name: orders orders_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: payment_pages payment_pages_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.payment_pages
    ADD CONSTRAINT payment_pages_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON DELETE CASCADE;


--
-- Name: product_categories product_categories_category_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_categories
    ADD CONSTRAINT product_categories_category_id_fkey FOREIGN KEY (category_id) REFERENCES public.categories(id) ON DELETE CASCADE;


--
-- Name: product_categories product_categories_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_categories
    ADD CONSTRAINT product_categories_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: product_listings product_listings_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_listings
    ADD CONSTRAINT product_listings_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: product_prices product_prices_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_prices
    ADD CONSTRAINT product_prices_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: product_relations product_relations_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_relations
    ADD CONSTRAINT product_relations_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: product_relations product_relations_related_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.product_relations
    ADD CONSTRAINT product_relations_related_id_fkey FOREIGN KEY (related_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: products products_master_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_master_id_fkey FOREIGN KEY (master_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: refunds refunds_order_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.refunds
    ADD CONSTRAINT refunds_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id) ON DELETE CASCADE;


--
-- Name: renditions renditions_file_exists; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.renditions
    ADD CONSTRAINT renditions_file_exists FOREIGN KEY (file_id) REFERENCES public.files(id) DEFERRABLE INITIALLY DEFERRED;


--
-- Name: seasonal_rates seasonal_rates_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.seasonal_rates
    ADD CONSTRAINT seasonal_rates_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: stock_entries stock_entries_product_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_entries
    ADD CONSTRAINT stock_entries_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id) ON DELETE CASCADE;


--
-- Name: tokens tokens_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id) ON DELETE CASCADE;


--
-- Name: upload_pieces upload_pieces_session_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.upload_pieces
    ADD CONSTRAINT upload_pieces_session_id_fkey FOREIGN KEY (session_id) REFERENCES public.upload_sessions(id);


--
-- Name: upload_sessions upload_sessions_owner_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.upload_sessions
    ADD CONSTRAINT upload_sessions_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id) ON DELETE SET NULL;


--
-- Name: webhook_deliveries webhook_deliveries_webhook_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhooks(id) ON DELETE CASCADE;


--
-- Name: _private_job_queues; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_jobs; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_known_crontabs; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;

--
-- Name: _private_tasks; Type: ROW SECURITY; Schema: graphile_worker; Owner: -
--

ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;

--
-- PostgreSQL database dump complete
--


