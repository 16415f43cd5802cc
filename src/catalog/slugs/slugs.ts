import { Injectable } from '@nestjs/common';
import {
  baseSlug,
  Database,
  firstFreeSlug,
  Problem,
  statement,
  type Statement,
} from '../../platform/index.js';

function numberedSlugsIn(table: string): Statement<[base: string, exceptId: string], { slug: string }> {
  // ":" is the character after "9".
  return statement(`
    SELECT slug FROM ${table} WHERE (slug = $1 OR slug >= $1 || '-0' AND slug < $1 || '-:') AND id <> $2`);
}

const NUMBERED_SLUGS = {
  product: numberedSlugsIn('products'),
  category: numberedSlugsIn('categories'),
  property: numberedSlugsIn('properties'),
};
type Kind = keyof typeof NUMBERED_SLUGS;

/** Hands out slugs, and keeps each for the caller until the open transaction ends. */
@Injectable()
export class Slugs {
  constructor(private readonly db: Database) {}

  /** The chosen slug if it is free, or with none chosen the first free one for the name. */
  async reserve(kind: Kind, id: string, name: string, chosen?: string | null): Promise<string> {
    const base = chosen ?? baseSlug(name, kind);
    // "Red cap" and "Red cap 2" may both be after red-cap-2, so they share a lock.
    await this.db.lock(`slug:${kind}:${base.replace(/[-\d]+$/, '')}`);
    const taken = new Set((await this.db.query(NUMBERED_SLUGS[kind], base, id)).map(({ slug }) => slug));
    if (chosen && taken.has(chosen)) {
      throw new Problem('slug_taken', `Another ${kind} has the slug ${chosen}.`, { slug: chosen });
    }
    return firstFreeSlug(base, taken);
  }
}
