import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import {
  type Actor,
  Database,
  EventBus,
  invalid,
  modelKey,
  type ModelRef,
  ModelRegistry,
  ModelsDeleted,
  validate,
} from '../../platform/index.js';
import { LinkTypesService } from '../types/link-types.service.js';
import { distinct, membersOf } from './link-groups.js';
import {
  addMembers,
  deleteGroups,
  deleteSpentGroups,
  groupsLedBy,
  leaveAllGroups,
  lockTypesOf,
  removeMembers,
  startGroup,
} from './link-groups.queries.js';
import { LinksPath, LinksQuery, NewLinksDto, RemoveLinksDto } from './links.dto.js';

type GivenPath = z.input<typeof LinksPath>;

/**
 * Changes links. Each change locks its models against deletion, then the link type, and only then reads
 * the groups: so linking A to B and B to A at once makes one group.
 */
@Injectable()
export class LinksService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly types: LinkTypesService,
    events: EventBus,
  ) {
    events.on(ModelsDeleted, (event) => this.forget(event));
  }

  /** Models that the base doesn't lead to yet join its oldest group of that kind, or start one with it. */
  async link(where: GivenPath, links: z.input<typeof NewLinksDto>, actor: Actor): Promise<void> {
    const path = validate(LinksPath, where);
    const { models, based_on: basedOn = null, one_way: oneWay = false } = validate(NewLinksDto, links);
    return this.db.transaction(async () => {
      const base = await this.models.require(path, actor, 'change');
      const others = this.resolve(models, actor);
      await this.requireLinkable(base, others, actor);
      const type = await this.types.lock(path.link_type);

      const all = await this.db.query(groupsLedBy, base.type, base.id, type.id, basedOn);
      const groups = all.filter((group) => group.basedOn === basedOn && group.oneWay === oneWay);
      const newcomers = distinct(others, membersOf(groups));
      if (newcomers.length === 0) return;
      const group =
        groups[0] ?? (await this.db.one(startGroup, base.type, base.id, type.id, basedOn, oneWay));
      await this.db.query(addMembers, group.id, !oneWay, ...columnsOf(newcomers));
    });
  }

  /** Takes models out of the base's groups. The base may name itself, to leave them. */
  async remove(where: GivenPath, links: z.input<typeof RemoveLinksDto>, actor: Actor): Promise<void> {
    const path = validate(LinksPath, where);
    const { models, based_on: basedOn = null } = validate(RemoveLinksDto, links);
    return this.db.transaction(async () => {
      const leaving = this.resolve(models, actor);
      const groupIds = await this.lockGroups(path, basedOn, actor);
      await this.db.query(removeMembers, groupIds, ...columnsOf(leaving));
      await this.db.query(deleteSpentGroups, groupIds);
    });
  }

  async abolish(where: GivenPath, query: z.input<typeof LinksQuery>, actor: Actor): Promise<void> {
    const path = validate(LinksPath, where);
    const { based_on: basedOn = null } = validate(LinksQuery, query);
    return this.db.transaction(async () => {
      await this.db.query(deleteGroups, await this.lockGroups(path, basedOn, actor));
    });
  }

  private async forget({ type, ids }: ModelsDeleted): Promise<void> {
    const types = await this.db.query(lockTypesOf, type, ids);
    if (types.length === 0) return;
    const groupIds = (await this.db.query(leaveAllGroups, type, ids)).map(({ id }) => id);
    await this.db.query(deleteSpentGroups, groupIds);
  }

  private async lockGroups(path: LinksPath, basedOn: string | null, actor: Actor): Promise<string[]> {
    const base = await this.models.require(path, actor, 'change');
    const type = await this.types.lock(path.link_type);
    return (await this.db.query(groupsLedBy, base.type, base.id, type.id, basedOn)).map(({ id }) => id);
  }

  private resolve(refs: ModelRef[], actor: Actor): ModelRef[] {
    return refs.map((ref, index) => this.models.resolve(ref, actor, `models.${index}.id`));
  }

  private async requireLinkable(base: ModelRef, others: ModelRef[], actor: Actor): Promise<void> {
    await this.models.keep(others);
    const existing = new Set((await this.models.load(others, actor)).map(modelKey));
    for (const [index, other] of others.entries()) {
      const field = `models.${index}.id`;
      if (modelKey(other) === modelKey(base)) throw invalid(field, `must not be the ${base.type} itself`);
      if (!existing.has(modelKey(other))) throw invalid(field, `must be the id of an existing ${other.type}`);
    }
  }
}

function columnsOf(models: ModelRef[]): [types: string[], ids: string[]] {
  return [models.map(({ type }) => type), models.map(({ id }) => id)];
}
