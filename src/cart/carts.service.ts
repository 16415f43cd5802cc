import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { type Dates, datesOf, resolvePeriod, stayFor } from '../catalog/index.js';
import { type Actor, Currency, Database, PlatformSettings, Uuid, validate } from '../platform/index.js';
import { CartEditor } from './cart-editor.js';
import { CartItemsService } from './cart-items.service.js';
import { type CartRef, CartStore, type Shopper } from './cart-store.js';
import { type CartDatesDto, NewCartDto } from './cart.dto.js';
import { type Cart, type Line, lineStatus } from './cart.js';
import { latestOpenCart } from './cart.queries.js';
import { CartLines } from './cart-lines.js';

/** What is done to a cart as a whole. */
@Injectable()
export class CartsService {
  constructor(
    private readonly db: Database,
    private readonly store: CartStore,
    private readonly editor: CartEditor,
    private readonly items: CartItemsService,
    private readonly lines: CartLines,
    private readonly settings: PlatformSettings,
  ) {}

  async create(given: z.input<typeof NewCartDto> = {}, actor: Actor | null = null): Promise<Cart> {
    return this.createFor({ actor }, validate(NewCartDto, given));
  }

  /** @internal */
  createFor(shopper: Shopper, request: NewCartDto): Promise<Cart> {
    const { actor } = shopper;
    const cart = { ...this.emptyCart(actor, request.currency), ...this.storedDates(datesOf(request)) };
    return this.db.transaction(async () => {
      const productIds = request.items.map((item) => item.product_id);
      const draft = await this.editor.draft(cart, shopper, productIds);
      await this.items.addAll(draft, request.items);
      await this.editor.save(draft);
      // Only a later item can have moved an earlier one's claim.
      return request.items.length > 1 ? this.store.read({ id: cart.id, actor }) : draft.cart;
    });
  }

  async read(id: string, actor: Actor | null = null): Promise<Cart> {
    return this.store.read({ id: validate(Uuid, id, 'id'), actor });
  }

  /** The user's newest open cart. `currency` is for the one that is made if there is none. */
  current(actor: Actor, currency?: string): Promise<Cart> {
    return this.db.transaction(async () => {
      await this.db.lock(`current cart of ${actor.id}`);
      const latest = await this.db.first(latestOpenCart, actor.id);
      if (latest) return this.store.read({ id: latest.id, actor });
      const cart = this.emptyCart(actor, validate(Currency.optional(), currency, 'currency'));
      await this.store.write(cart);
      return cart;
    });
  }

  /** @internal Dates every booking that has no dates of its own. */
  setDates(ref: CartRef, request: CartDatesDto): Promise<Cart> {
    const dates = datesOf(request);
    const stored = this.storedDates(dates);
    return this.editor.edit(ref, [], async (draft) => {
      const isAlreadyHeld = (line: Line): boolean => {
        const stay = stayFor(draft.sellableOf(line), dates);
        return (
          lineStatus(line, draft.snapshot.now) === 'held' &&
          stay?.from === line.from &&
          stay.until === line.until
        );
      };
      draft.change(stored);
      const followers = draft.lines.filter(
        (line) =>
          draft.snapshot.sellables.get(line.productId)?.isDated && !line.hasOwnDates && !isAlreadyHeld(line),
      );
      await this.lines.reclaim(draft, followers, () => dates);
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
      priceChanged: false,
      lines: [],
      now: Date.now(),
    };
  }

  private storedDates(dates: Dates | null): Pick<Cart, 'from' | 'until'> {
    if (dates) resolvePeriod(this.settings.SHOP_TIME_ZONE, dates.from, dates.until);
    return { from: dates?.from.toString() ?? null, until: dates?.until.toString() ?? null };
  }
}
