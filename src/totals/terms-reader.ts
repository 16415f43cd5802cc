import { Injectable } from '@nestjs/common';
import { postalKeyOf } from '../addresses/index.js';
import { dateAt, type LockedProducts, type ProductSnapshot } from '../catalog/index.js';
import { Database, PlatformSettings, RestartTransaction } from '../platform/index.js';
import type { AmendingTerms, OrderTerms } from './amending/order-terms.js';
import { usedDiscounts } from './breakdown.js';
import { codeKeyOf, isLimited } from './discounts/discount-rules.js';
import { lockLimited } from './discounts/discounts.queries.js';
import { NOTHING_CHOSEN, type Purchase } from './purchase.js';
import type { Terms } from './terms.js';
import { readCovered, readTerms } from './terms.queries.js';
import { totalsOf } from './totals.js';
import { TotalsSettings } from './totals.settings.js';

/** Whose uses of a discount are counted: a user's, an email's, or both. */
export interface Customer {
  readonly userId: string | null;
  readonly email: string | null;
}

/** Reads what `totalsOf` needs: in one statement, or in none if the shop has set nothing up. */
@Injectable()
export class TermsReader {
  constructor(
    private readonly db: Database,
    private readonly platform: PlatformSettings,
    private readonly settings: TotalsSettings,
  ) {}

  /** Those of a shop that has set nothing up. */
  none(now: number): Terms {
    const { SHOP_COUNTRY = null, SHOP_REGION = null, SHOP_POSTAL_CODE = null } = this.settings;
    return {
      now,
      shop: { country_code: SHOP_COUNTRY, state: SHOP_REGION, postal_code: SHOP_POSTAL_CODE },
      pricesIncludeTax: this.settings.SHOP_PRICES_INCLUDE_TAX,
      products: new Map(),
      fees: [],
      discounts: [],
      shippingMethods: [],
      taxRates: [],
    };
  }

  /** They hold for any lines of the snapshot's products, with this purchase's codes and addresses. */
  async read(
    purchase: Purchase,
    { userId, email }: Customer,
    { now, sellables, shopHasTerms }: ProductSnapshot,
  ): Promise<Terms> {
    const none = this.none(now);
    if (!shopHasTerms) return none;
    const places = [none.shop, purchase.shippingAddress, purchase.billingAddress];
    const terms = await this.db.one(
      readTerms,
      [...sellables.keys()],
      purchase.currency,
      purchase.codes.map(({ code }) => codeKeyOf(code)),
      userId,
      email,
      new Date(now),
      dateAt(now, this.platform.SHOP_TIME_ZONE).toString(),
      places.flatMap((place) => place?.country_code ?? []),
      places.flatMap((place) => prefixesOf(postalKeyOf(place?.postal_code ?? null))),
    );
    return { ...none, ...terms, products: sellables };
  }

  /** As `read`, but the limited discounts that the purchase gets are locked, and their uses counted after the wait. */
  async readForOrder(purchase: Purchase, customer: Customer, snapshot: LockedProducts): Promise<Terms> {
    const unlocked = await this.read(purchase, customer, snapshot);
    const wanted = limitedUsesOf(purchase, unlocked);
    if (wanted.length === 0) return unlocked;
    await this.db.lockRows(wanted, lockLimited, wanted);
    const terms = await this.read(purchase, customer, snapshot);
    // One that ran out has made way for another, which can't be locked now without breaking the order.
    if (limitedUsesOf(purchase, terms).some((id) => !wanted.includes(id))) throw new RestartTransaction();
    return terms;
  }

  /** An order that was made with no tax gets none. Any other takes today's rates only for categories that are newer than it. */
  async readForAmendment(
    { currency, terms: kept }: { currency: string; terms: OrderTerms | null },
    snapshot: ProductSnapshot,
  ): Promise<AmendingTerms> {
    const own = kept ?? {
      ...NOTHING_CHOSEN,
      shop: this.none(snapshot.now).shop,
      taxRates: [],
      percentages: [],
    };
    const today = await this.read(
      { ...NOTHING_CHOSEN, ...own, currency, lines: [] },
      { userId: null, email: null },
      snapshot,
    );
    const known = new Set(own.taxRates.map(({ category }) => category));
    const newer = today.taxRates.filter(({ category }) => known.size > 0 && !known.has(category));

    const scoped = own.percentages.flatMap(({ id, productIds }) => (productIds ? id : []));
    const covered =
      scoped.length > 0 ? await this.db.query(readCovered, [...snapshot.sellables.keys()], scoped) : [];
    return {
      ...own,
      currency,
      products: snapshot.sellables,
      fees: today.fees,
      taxRates: [...own.taxRates, ...newer],
      percentages: own.percentages.map((it) => ({ ...it, ...covered.find(({ id }) => id === it.id) })),
    };
  }
}

function limitedUsesOf(purchase: Purchase, terms: Terms): string[] {
  const limited = terms.discounts.filter(isLimited).map(({ id }) => id);
  if (limited.length === 0) return [];
  return usedDiscounts(totalsOf(purchase, terms).totals).flatMap(({ id }) =>
    limited.includes(id) ? id : [],
  );
}

/** From the empty one to the whole key. */
function prefixesOf(key: string): string[] {
  const characters = Array.from(key);
  return ['', ...characters.map((_, last) => characters.slice(0, last + 1).join(''))];
}
