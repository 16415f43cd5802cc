import type { Product } from '../../catalog/index.js';
import { baseSlug, slugKey } from '../../platform/index.js';

/** The slugs that a `master` or `pool` cell may stand for: it is a slug, or a name. */
export function slugsMeantBy(text: string): string[] {
  return [slugKey(text), baseSlug(text, 'product')];
}

/** Finds things by the id, SKU or slug of their product. */
export class ProductLookup<Item extends { readonly product: Product }> {
  readonly byId = new Map<string, Item>();
  readonly bySku = new Map<string, Item>();
  readonly bySlug = new Map<string, Item>();

  add(item: Item): void {
    const { id, sku, slug } = item.product;
    this.byId.set(id, item);
    if (sku !== null) this.bySku.set(sku, item);
    if (slug !== null) this.bySlug.set(slug, item);
  }

  /** The ids that a `master` or `pool` cell may stand for, the likeliest first. */
  idsMeantBy(text: string): string[] {
    const bySlug = slugsMeantBy(text).map((slug) => this.bySlug.get(slug));
    return [this.byId.get(text), this.bySlug.get(text), this.bySku.get(text), ...bySlug].flatMap(
      (item) => item?.product.id ?? [],
    );
  }
}
