import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { datesOf } from '../catalog/index.js';
import { type Actor, Currency, Database, PlatformSettings, Uuid, validate } from '../platform/index.js';
import { NOTHING_CHOSEN } from '../totals/index.js';
import { storedDates } from './cart-draft.js';
import { CartEditor } from './cart-editor.js';
import { CartItemsService } from './cart-items.service.js';
import { CartStore, type Shopper } from './cart-store.js';
import { CartTotals } from './cart-totals.js';
import { NewCartDto } from './cart.dto.js';
import type { Cart, TotalledCart } from './cart.js';
import { latestOpenCart } from './cart.queries.js';

/** Makes and reads carts. */
@Injectable()
export class CartsService {
  constructor(
    private readonly db: Database,
    private readonly store: CartStore,
    private readonly editor: CartEditor,
    private readonly items: CartItemsService,
    private readonly totals: CartTotals,
    private readonly settings: PlatformSettings,
  ) {}

  async create(given: z.input<typeof NewCartDto> = {}, actor: Actor | null = null): Promise<TotalledCart> {
    return this.createFor({ actor }, validate(NewCartDto, given));
  }

  /** @internal */
  createFor(shopper: Shopper, request: NewCartDto): Promise<TotalledCart> {
    const { actor } = shopper;
    const cart = {
      ...this.emptyCart(actor, request.currency),
      ...storedDates(datesOf(request), this.settings.SHOP_TIME_ZONE),
    };
    return this.db.transaction(async () => {
      const productIds = request.items.map((item) => item.product_id);
      const draft = await this.editor.draft(cart, shopper, productIds);
      await this.items.addAll(draft, request.items);
      const saved = await this.editor.save(draft);
      // Only a later item can have moved an earlier one's claim.
      return request.items.length > 1 ? this.editor.saved(draft) : saved;
    });
  }

  async read(id: string, actor: Actor | null = null): Promise<TotalledCart> {
    return this.totals.read({ id: validate(Uuid, id, 'id'), actor });
  }

  /** The user's newest open cart. `currency` is for the one that is made if there is none. */
  current(actor: Actor, currency?: string): Promise<TotalledCart> {
    return this.db.transaction(async () => {
      await this.db.lock(`current cart of ${actor.id}`);
      const latest = await this.db.first(latestOpenCart, actor.id);
      if (latest) return this.totals.read({ id: latest.id, actor });
      const cart = this.emptyCart(actor, validate(Currency.optional(), currency, 'currency'));
      this.store.write(cart);
      return this.totals.ofEmpty(cart);
    });
  }

  private emptyCart(actor: Actor | null, currency?: string | null): Cart {
    return {
      id: randomUUID(),
      userId: actor?.id ?? null,
      status: 'open',
      currency: currency ?? this.settings.SHOP_CURRENCY,
      from: null,
      until: null,
      ...NOTHING_CHOSEN,
      email: null,
      shownTotal: 0,
      priceChanged: false,
      lines: [],
      now: Date.now(),
    };
  }
}
