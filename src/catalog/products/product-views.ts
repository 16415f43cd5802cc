import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import { ImageViews } from '../../attachments/index.js';
import { type Actor, PlatformSettings } from '../../platform/index.js';
import {
  AvailabilityService,
  type AvailabilitySummary,
} from '../bookings/availability/availability.service.js';
import { noSuchProduct } from '../stock/snapshots/snapshot-reader.js';
import { isVisibleTo } from '../stock/snapshots/visibility.js';
import { type CardRow, cardView, isWholeInItself } from './product-card.js';
import type { ProductPart } from './product-fields.js';
import { ProductRows } from './product-rows.js';
import { type ProductView, productView, type ViewContext } from './product.view.js';
import type { ProductRow } from './products.queries.js';
import { inherit, isOffered, sumUp } from './structure/inheritance.js';

/** Products as a caller sees them. */
@Injectable()
export class ProductViews {
  constructor(
    private readonly rows: ProductRows,
    private readonly availability: AvailabilityService,
    private readonly images: ImageViews,
    private readonly settings: PlatformSettings,
  ) {}

  async get(
    idOrSlug: string,
    actor: Actor | null,
    currency = this.settings.SHOP_CURRENCY,
  ): Promise<ProductView> {
    const row = await this.rows.one(idOrSlug, currency);
    const [view] = await this.of(row ? [row] : [], actor, currency);
    if (!view) throw noSuchProduct(idOrSlug);
    return view;
  }

  /** In the order of `ids`, less those that don't exist or are hidden from the caller. */
  async byIds(
    ids: readonly string[],
    actor: Actor | null,
    currency = this.settings.SHOP_CURRENCY,
  ): Promise<Map<string, ProductView>> {
    const views = await this.of(await this.rows.many(ids, currency), actor, currency);
    return new Map(views.map((view) => [view.id, view]));
  }

  /** For rows that the caller may see. They have at least the fields that they were read for. */
  async ofCards(cards: readonly CardRow[], actor: Actor | null, currency: string): Promise<ProductPart[]> {
    const others = cards.filter((card) => !isWholeInItself(card)).map(({ id }) => id);
    const views = others.length > 0 ? await this.byIds(others, actor, currency) : undefined;
    const context = this.contextFor(currency);
    return cards.flatMap((card) =>
      isWholeInItself(card) ? cardView(card, context) : (views?.get(card.id) ?? []),
    );
  }

  /** Ordinary products need nothing more. Masters and variants take one statement, pools and bundles two. */
  async of(found: readonly ProductRow[], actor: Actor | null, currency: string): Promise<ProductView[]> {
    const rows = found.filter(({ state }) => isVisibleTo(actor, state));
    const context = this.contextFor(currency);
    const kin = await this.rows.kinOf(rows, currency);
    const composites = rows.filter((row) => row.type === 'pool' || row.is_bundle).map(({ id }) => id);
    const summaries = await this.availability.summarize(composites, currency);

    return rows.map((row) => {
      if (row.type === 'variation')
        return variantView(
          row,
          kin.find(({ id }) => id === row.master_id),
          context,
        );
      const summary = summaries.get(row.id);
      if (summary) return { ...productView(withSummary(row, summary), context), is_dated: summary.isDated };
      if (row.type !== 'variable') return productView(row, context);
      const variants = kin.filter(({ master_id }) => master_id === row.id);
      return masterView(row, variants, actor, context);
    });
  }

  private contextFor(currency: string): ViewContext {
    return { currency, shopTimeZone: this.settings.SHOP_TIME_ZONE, images: this.images };
  }
}

function variantView(variant: ProductRow, master: ProductRow | undefined, context: ViewContext): ProductView {
  const { row, inherited } = master ? inherit(variant, master) : { row: variant, inherited: [] };
  return { ...productView(row, context), inherited };
}

function masterView(
  master: ProductRow,
  variants: ProductRow[],
  actor: Actor | null,
  context: ViewContext,
): ProductView {
  const { row, priceRange } = sumUp(master, variants);
  const shown = can(actor, 'catalog.read_all') ? variants : variants.filter(isOffered);
  return {
    ...productView(row, context),
    variants: shown.map((variant) => variantView(variant, master, context)),
    price_range: priceRange,
  };
}

/** A bundle keeps its price when it is sold out. A pool has only that of its next unit. */
function withSummary(row: ProductRow, summary: AvailabilitySummary): ProductRow {
  return {
    ...row,
    available: summary.available,
    requires_shipping: summary.requiresShipping,
    current_price: row.is_bundle ? row.current_price : summary.currentPrice,
  };
}
