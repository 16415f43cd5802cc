import { statement } from '../../platform/index.js';
import type { LinkGroup } from './link-groups.js';

/** The groups in which a model leads to others, oldest first. A null `basedOn` takes them all. */
export const groupsLedBy = statement<
  [modelType: string, modelId: string, linkTypeId: number, basedOn: string | null],
  LinkGroup
>(`
  SELECT g.id, g.based_on AS "basedOn", g.one_way AS "oneWay",
    (SELECT json_agg(json_build_object('type', model_type, 'id', model_id) ORDER BY seq)
     FROM link_group_members WHERE group_id = g.id) AS members
  FROM link_group_members base JOIN link_groups g ON g.id = base.group_id
  WHERE base.model_type = $1 AND base.model_id = $2 AND base.leads
    AND g.link_type_id = $3 AND ($4::text IS NULL OR g.based_on = $4)
  ORDER BY g.seq`);

export const startGroup = statement<
  [modelType: string, modelId: string, linkTypeId: number, basedOn: string | null, oneWay: boolean],
  { id: string }
>(`
  WITH started AS (INSERT INTO link_groups (link_type_id, based_on, one_way) VALUES ($3, $4, $5) RETURNING id)
  INSERT INTO link_group_members (group_id, model_type, model_id, leads)
  SELECT id, $1, $2, true FROM started
  RETURNING group_id AS id`);

export const addMembers = statement<
  [groupId: string, leads: boolean, modelTypes: string[], modelIds: string[]]
>(`
  INSERT INTO link_group_members (group_id, leads, model_type, model_id)
  SELECT $1, $2, type, id FROM unnest($3::text[], $4::text[]) WITH ORDINALITY AS model (type, id, place)
  ORDER BY place`);

export const removeMembers = statement<[groupIds: string[], modelTypes: string[], modelIds: string[]]>(`
  DELETE FROM link_group_members
  WHERE group_id = ANY ($1::uuid[]) AND (model_type, model_id) IN (SELECT * FROM unnest($2::text[], $3::text[]))`);

/** Takes the lock of `LinkTypesService.lock` on every type under which these models are linked. */
export const lockTypesOf = statement<[modelType: string, modelIds: readonly string[]]>(`
  SELECT FROM link_types WHERE id IN (
    SELECT g.link_type_id FROM link_group_members m JOIN link_groups g ON g.id = m.group_id
    WHERE m.model_type = $1 AND m.model_id = ANY ($2::text[]))
  ORDER BY id FOR NO KEY UPDATE`);

export const leaveAllGroups = statement<[modelType: string, modelIds: readonly string[]], { id: string }>(`
  DELETE FROM link_group_members WHERE model_type = $1 AND model_id = ANY ($2::text[]) RETURNING group_id AS id`);

/** Those of the groups that link nothing any more: one member is left, or a one-way group has lost its base. */
export const deleteSpentGroups = statement<[groupIds: string[]]>(`
  DELETE FROM link_groups g WHERE id = ANY ($1::uuid[])
    AND (SELECT count(*) < 2 OR NOT bool_or(leads) FROM link_group_members WHERE group_id = g.id)`);

export const deleteGroups = statement<[groupIds: string[]]>(
  'DELETE FROM link_groups WHERE id = ANY ($1::uuid[])',
);
