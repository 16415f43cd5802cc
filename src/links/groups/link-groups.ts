import { modelKey, type ModelRef } from '../../platform/index.js';

export interface LinkGroup<Member extends ModelRef = ModelRef> {
  id: string;
  basedOn: string | null;
  oneWay: boolean;
  /** In the order of joining, so a one-way group's base comes first. */
  members: Member[];
}

/** Each model once, in order, without those that are `known`. */
export function distinct<Member extends ModelRef>(
  models: readonly Member[],
  known: readonly ModelRef[] = [],
): Member[] {
  const seen = new Set(known.map(modelKey));
  return models.filter((model) => !seen.has(modelKey(model)) && seen.add(modelKey(model)));
}

export function membersOf<Member extends ModelRef>(groups: readonly LinkGroup<Member>[]): Member[] {
  return distinct(groups.flatMap(({ members }) => members));
}
