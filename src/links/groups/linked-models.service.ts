import { Injectable } from '@nestjs/common';
import { type Actor, Database, type Model, modelKey, ModelRegistry } from '../../platform/index.js';
import { LinkTypesService } from '../types/link-types.service.js';
import { distinct, type LinkGroup, membersOf } from './link-groups.js';
import { groupsLedBy } from './link-groups.queries.js';
import type { LinksPath } from './links.dto.js';

/** Reads a model's links, as far as the caller may see them. With no `basedOn`, it reads all groups. */
@Injectable()
export class LinkedModelsService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly types: LinkTypesService,
  ) {}

  async list(path: LinksPath, basedOn: string | null, actor: Actor | null): Promise<Model[]> {
    const groups = await this.groups(path, basedOn, actor);
    return distinct(membersOf(groups), [this.models.resolve(path, actor)]);
  }

  async groups(path: LinksPath, basedOn: string | null, actor: Actor | null): Promise<LinkGroup<Model>[]> {
    const base = await this.models.require(path, actor, 'read');
    const type = await this.types.get(path.link_type);
    if (!type.isActive && !actor?.isAdmin) return [];

    const groups = await this.db.query(groupsLedBy, base.type, base.id, type.id, basedOn);
    const models = await this.models.load(membersOf(groups), actor);
    const readable = new Map(
      models.filter(({ canRead, isPublic }) => canRead || isPublic).map((model) => [modelKey(model), model]),
    );
    return groups
      .map((group) => ({
        ...group,
        members: group.members.flatMap((ref) => readable.get(modelKey(ref)) ?? []),
      }))
      .filter(({ members }) => members.length > 1);
  }
}
