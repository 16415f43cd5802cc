import { slugKey } from '../../platform/index.js';
import { quoted, Unreadable } from '../faults.js';
import { addTo } from '../groups.js';
import type { Bookable } from './bookings.queries.js';

/** Finds what is booked by its SKU, else by its name or its slug, in any case. */
export class BookableNames {
  private readonly bySku = new Map<string | null, Bookable>();
  private readonly byWords = new Map<string, Bookable[]>();
  /** A hotel's list says 101 for "Room 101". */
  private readonly byLastWord = new Map<string, Bookable[]>();

  constructor(all: readonly Bookable[]) {
    for (const product of all) {
      const { id, sku, slug, name } = product;
      this.bySku.set(sku, product).set(id, product);
      addTo(this.byLastWord, slugKey(name.slice(name.lastIndexOf(' ') + 1)), product);
      for (const words of new Set([name, slug ?? name, sku ?? name].map(slugKey)))
        addTo(this.byWords, words, product);
    }
  }

  find(text: string): Bookable {
    const alike = this.byWords.get(slugKey(text)) ?? [];
    const found =
      this.bySku.get(text) ?? alike.find(({ slug }) => slug === text) ?? (alike.length === 1 && alike[0]);
    if (found) return found;
    if (alike.length === 0) {
      const [near, second] = this.byLastWord.get(slugKey(text)) ?? [];
      const hint =
        near && !second ? ` If it is ${quoted(near.name)}, write that, or give that product this SKU.` : '';
      throw new Unreadable(`Nothing that can be booked has the SKU, slug or name ${quoted(text)}.${hint}`);
    }
    const slugs = alike.slice(0, 10).map(({ slug }) => slug);
    throw new Unreadable(
      `Several products are called ${quoted(text)}. Give a SKU, or a slug: ${slugs.join(', ')}.`,
    );
  }
}
