import { randomUUID } from 'node:crypto';
import { NewCategoryDto } from '../catalog/index.js';
import { slugKey, validate } from '../platform/index.js';
import { listed } from './cell-text.js';
import type { CategoryNode } from './entries.queries.js';
import { quoted, Unreadable } from './faults.js';
import { addTo } from './groups.js';
import { MAX_NEW_CATEGORIES } from './limits.js';

const MAX_DEPTH = 21;

/** Categories as a cell names them: by id, slug, name or a path such as `Shoes > Boots`, with `|` between. */
export class CategoryTree {
  /** Those that cells have named and that don't exist yet, parents first. Their ids are stand-ins. */
  readonly added: CategoryNode[] = [];
  private readonly byCell = new Map<string, string[]>();
  private readonly byKey = new Map<string, CategoryNode>();
  private readonly byPlace = new Map<string, CategoryNode[]>();
  private readonly byName = new Map<string, CategoryNode[]>();

  constructor(stored: readonly CategoryNode[]) {
    for (const node of stored) {
      this.index(node);
      addTo(this.byName, slugKey(node.name), node);
    }
  }

  /** Paths of names are taken as they are, so a name may have any mark in it. */
  idsIn(text: string | string[][]): string[] {
    if (typeof text !== 'string') return [...new Set(text.flatMap((names) => this.atPath(names) ?? []))];
    const ids = this.byCell.get(text) ?? this.resolve(text);
    this.byCell.set(text, ids);
    return ids;
  }

  /** Its path, unless that would be read back as something else. */
  nameOf(id: string): string {
    const path = this.pathOf(id);
    const isClear = this.lineOf(id).every(
      ({ name, parentId }) => !/[|>]/.test(name) && this.byPlace.get(placeOf(parentId, name))?.length === 1,
    );
    return isClear && this.find(path)?.id === id ? path : (this.byKey.get(id)?.slug ?? id);
  }

  pathOf(id: string): string {
    return this.lineOf(id)
      .map(({ name }) => name)
      .join(' > ');
  }

  private resolve(text: string): string[] {
    const nodes = listed(text)
      .flatMap(pathsIn)
      .flatMap((entry) => {
        const found = this.find(entry);
        if (found) return found;
        // A comma may be part of a name, so it divides only categories that exist.
        const parts = listed(entry, /[,;]/).map((part) => this.find(part));
        return parts.every((part) => part !== undefined) ? parts : this.add(entry);
      });
    return [...new Set(nodes.map(({ id }) => id))];
  }

  private atPath(names: readonly string[]): string | null {
    if (names.length > MAX_DEPTH)
      throw new Unreadable(`${quoted(names.join(' > '))} is not a category's path.`);
    return names.reduce<string | null>(
      (parentId, name) =>
        (this.byPlace.get(placeOf(parentId, name))?.[0] ?? this.addChild(parentId, name)).id,
      null,
    );
  }

  private lineOf(id: string | null): CategoryNode[] {
    const node = id === null ? undefined : this.byKey.get(id);
    return node ? [...this.lineOf(node.parentId), node] : [];
  }

  private find(entry: string): CategoryNode | undefined {
    const [first = '', ...below] = listed(entry, '>');
    const top =
      this.byKey.get(first) ??
      this.childOf(null, first) ??
      this.only(this.byName.get(slugKey(first)), first) ??
      this.byKey.get(slugKey(first));
    return below.reduce((parent, name) => parent && this.childOf(parent.id, name), top);
  }

  private childOf(parentId: string | null, name: string): CategoryNode | undefined {
    const bySlug = this.byKey.get(name);
    if (bySlug?.parentId === parentId) return bySlug;
    return this.only(this.byPlace.get(placeOf(parentId, name)), name);
  }

  private only(nodes: CategoryNode[] = [], name: string): CategoryNode | undefined {
    if (nodes.length < 2) return nodes[0];
    const slugs = nodes.slice(0, 10).map(({ slug }) => slug);
    throw new Unreadable(
      `Several categories are called ${quoted(name)}. Give a path, or a slug: ${slugs.join(', ')}.`,
    );
  }

  private add(entry: string): CategoryNode {
    const names = listed(entry, '>');
    const name = names.pop();
    if (name === undefined || names.length >= MAX_DEPTH)
      throw new Unreadable(`${quoted(entry)} is not a category's path.`);
    const above = names.join('>');
    return this.addChild(above ? (this.find(above) ?? this.add(above)).id : null, name);
  }

  private addChild(parentId: string | null, name: string): CategoryNode {
    if (this.added.length === MAX_NEW_CATEGORIES) {
      throw new Unreadable(`One import makes at most ${MAX_NEW_CATEGORIES} new categories.`);
    }
    const node = {
      id: randomUUID(),
      parentId,
      slug: null,
      name: validate(NewCategoryDto.shape.name, name, 'category'),
    };
    this.added.push(node);
    this.index(node);
    return node;
  }

  private index(node: CategoryNode): void {
    this.byKey.set(node.id, node).set(node.slug ?? node.id, node);
    addTo(this.byPlace, placeOf(node.parentId, node.name), node);
  }
}

/** `Music > Albums, Music > Singles` is two paths, as each begins with the same name. */
function pathsIn(entry: string): string[] {
  const parts = listed(entry, ',');
  const roots = new Set(parts.map((part) => listed(part, '>')[0]));
  return entry.includes('>') && roots.size === 1 ? parts : [entry];
}

function placeOf(parentId: string | null, name: string): string {
  return `${parentId ?? ''}/${slugKey(name)}`;
}
