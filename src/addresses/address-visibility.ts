import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { can } from '../accounts/index.js';
import type { Actor, Model, ModelRef, ModelRegistry } from '../platform/index.js';

const MADE_OR_LINKED = `address.id IN (
  SELECT id FROM addresses WHERE created_by = :makerId
  UNION ALL
  SELECT address_id FROM address_links WHERE owner_type = 'user' AND owner_id = :ownerId)`;

/** Narrows a query, in which the address is called `address`, to what the caller made or is linked to. */
export function seenBy<Row extends ObjectLiteral>(
  query: SelectQueryBuilder<Row>,
  actor: Actor | null,
): SelectQueryBuilder<Row> {
  if (!actor) return query.andWhere('false');
  return can(actor, 'addresses.manage')
    ? query
    : query.andWhere(MADE_OR_LINKED, { makerId: actor.id, ownerId: actor.id });
}

/**
 * The same for what hangs on a model. A customer's own account or order shows them all of it, but a product
 * or a public file, which anyone may read, must not give away an address.
 */
export function seenThrough<Row extends ObjectLiteral>(
  query: SelectQueryBuilder<Row>,
  model: Model,
  actor: Actor | null,
): SelectQueryBuilder<Row> {
  return isTheirs(model) ? query : seenBy(query, actor);
}

/** The one link or assignment that the query finds, or null if the caller may not see it on its model. */
export async function oneSeen<Row extends ObjectLiteral>(
  query: SelectQueryBuilder<Row>,
  modelOf: (row: Row) => ModelRef,
  models: ModelRegistry,
  actor: Actor | null,
): Promise<Row | null> {
  const row = await query.getOne();
  const [model] = row ? await models.load([modelOf(row)], actor) : [];
  if (!model?.canRead) return null;
  return isTheirs(model) ? row : seenBy(query, actor).getOne();
}

function isTheirs({ canChange, canRead, confidential = false, seesAddresses = false }: Model): boolean {
  return canChange || (canRead && (confidential || seesAddresses));
}
