import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import {
  type Actor,
  Database,
  type Model,
  modelKey,
  type ModelRef,
  ModelRegistry,
} from '../../platform/index.js';
import { LinkTypesService } from '../types/link-types.service.js';
import { distinct, type LinkGroup, membersOf } from './link-groups.js';
import { groupsLedBy } from './link-groups.queries.js';
import type { LinksPath } from './links.dto.js';

interface Selection {
  /** With none, all groups are read. */
  readonly based_on?: string | null;
  readonly currency?: string;
}

/** Reads a model's links, as far as the caller may see them. */
@Injectable()
export class LinkedModelsService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly types: LinkTypesService,
  ) {}

  async list(path: LinksPath, query: Selection, actor: Actor | null): Promise<Model[]> {
    const groups = await this.groups(path, query, actor);
    return distinct(membersOf(groups), [this.models.resolve(path, actor)]);
  }

  async groups(path: LinksPath, query: Selection, actor: Actor | null): Promise<LinkGroup<Model>[]> {
    const type = await this.types.get(path.link_type);
    // Holdfast's own models keep their rules, so a public type never shows a user, an order or a draft.
    const isOpen = (ref: ModelRef): boolean => type.isPublic && this.models.isOutside(ref);
    const base = isOpen(path) ? path : await this.models.require(path, actor, 'read');
    if (!type.isActive && !can(actor, 'links.manage')) return [];

    const groups = await this.db.query(groupsLedBy, base.type, base.id, type.id, query.based_on ?? null);
    const models = await this.models.load(membersOf(groups), actor);
    const shown = models.filter((model) => model.canRead || model.isPublic === true || isOpen(model));
    const detailed = await this.models.withDetails(shown, actor, query.currency);
    const readable = new Map(detailed.map((model) => [modelKey(model), model]));
    return groups
      .map((group) => ({
        ...group,
        members: group.members.flatMap((ref) => readable.get(modelKey(ref)) ?? []),
      }))
      .filter(({ members }) => members.length > 1);
  }
}
