import { NewPropertyDto, type PropertyType } from '../../catalog/index.js';
import { baseSlug, slugKey, validate } from '../../platform/index.js';
import type { PropertyDefinition } from './columns.js';

/** Finds a property by its slug or its name. */
export class PropertyNames {
  private readonly bySlug: ReadonlyMap<string, PropertyDefinition>;
  private readonly byName: ReadonlyMap<string, PropertyDefinition>;

  constructor(readonly all: readonly PropertyDefinition[]) {
    this.bySlug = new Map(all.map((property) => [property.slug, property]));
    // Of two with one name, the first counts.
    this.byName = new Map(all.toReversed().map((property) => [slugKey(property.name), property]));
  }

  find(name: string): PropertyDefinition | undefined {
    const key = slugKey(name);
    return this.bySlug.get(key) ?? this.bySlug.get(baseSlug(name, '')) ?? this.byName.get(key);
  }
}

export function newProperty(name: string, type: PropertyType): PropertyDefinition {
  return {
    name: validate(NewPropertyDto.shape.name, name, 'property'),
    slug: baseSlug(name, 'property'),
    type,
  };
}
