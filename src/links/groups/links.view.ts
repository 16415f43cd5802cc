import { z } from 'zod';
import { type Model, Uuid } from '../../platform/index.js';
import type { LinkGroup } from './link-groups.js';

const LinkedModelView = z
  .object({
    type: z.string(),
    id: z.string(),
    model: z.record(z.string(), z.unknown()).nullable().meta({
      description:
        "A summary, or null for an outside type. A product's has `current_price` and its first `image`",
    }),
  })
  .meta({ id: 'LinkedModel' });

function linkedModelView({ type, id, summary }: Model): z.output<typeof LinkedModelView> {
  return { type, id, model: summary };
}

export const LinksView = z.object({ data: z.array(LinkedModelView) }).meta({ id: 'Links' });
export type LinksView = z.output<typeof LinksView>;

export function linksView(models: Model[]): LinksView {
  return { data: models.map(linkedModelView) };
}

const LinkGroupView = z
  .object({
    id: Uuid,
    based_on: z.string().nullable(),
    one_way: z.boolean(),
    models: z.array(LinkedModelView),
  })
  .meta({ id: 'LinkGroup' });

export const LinkGroupsView = z.object({ data: z.array(LinkGroupView) }).meta({ id: 'LinkGroups' });
export type LinkGroupsView = z.output<typeof LinkGroupsView>;

export function linkGroupsView(groups: LinkGroup<Model>[]): LinkGroupsView {
  return {
    data: groups.map(({ id, basedOn, oneWay, members }) => ({
      id,
      based_on: basedOn,
      one_way: oneWay,
      models: members.map(linkedModelView),
    })),
  };
}
