interface Category {
  id: string;
  name: string;
  parent_id: string | null;
}

export type Placed<Item> = Item & {
  /** From the top level down to its parent. */
  ancestors: Item[];
};

/** Each category followed by those under it, and siblings by name. */
export function inTreeOrder<Item extends Category>(all: Item[], locale: string): Placed<Item>[] {
  const children = new Map<string | null, Item[]>();
  for (const item of all.toSorted((one, other) => one.name.localeCompare(other.name, locale)))
    children.set(item.parent_id, [...(children.get(item.parent_id) ?? []), item]);
  const under = (ancestors: Item[]): Placed<Item>[] =>
    (children.get(ancestors.at(-1)?.id ?? null) ?? []).flatMap((item) => [
      { ...item, ancestors },
      ...under([...ancestors, item]),
    ]);
  return under([]);
}

export function categoryChoice(category: Placed<Category>): { value: string; label: string } {
  return { value: category.id, label: [...category.ancestors, category].map(({ name }) => name).join(' › ') };
}
