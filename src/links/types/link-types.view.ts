import { z } from 'zod';
import type { LinkType } from './link-type.entity.js';

export const LinkTypeView = z
  .object({ id: z.int(), name: z.string(), slug: z.string(), is_active: z.boolean(), is_public: z.boolean() })
  .meta({ id: 'LinkType' });
export type LinkTypeView = z.output<typeof LinkTypeView>;

export function linkTypeView({ id, name, slug, isActive, isPublic }: LinkType): LinkTypeView {
  return { id, name, slug, is_active: isActive, is_public: isPublic };
}

export const ChoicesView = z
  .record(z.string(), z.string())
  .meta({ id: 'LinkTypeChoices', example: { 1: 'Upsell' } });
export type ChoicesView = z.output<typeof ChoicesView>;

export function choicesView(types: LinkType[], key: 'id' | 'slug'): ChoicesView {
  return Object.fromEntries(types.map((type) => [type[key], type.name]));
}
