import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import {
  type Dates,
  holdOf,
  type Offer,
  Planner,
  type Quote,
  QuotesService,
  shortage,
  stayFor,
  StockService,
  sumOf,
  type Survey,
} from '../catalog/index.js';
import type { Meta, ModelRef } from '../platform/index.js';
import type { CartDraft } from './cart-draft.js';
import { type Line, lineStatus, quantityOf } from './cart.js';
import { CartSettings } from './cart.settings.js';
import { byClaimingOrder, demandOf, isSameWish, shrunkHolds } from './line-rules.js';

export interface HoldRequest {
  readonly offer: Offer;
  readonly quantity: number;
  readonly dates: Dates | null;
  readonly hasOwnDates: boolean;
  readonly parameters: Meta;
  /** The lines that it stands in for, whose ids it takes over. */
  readonly formerIds?: readonly string[];
  /** Units that the customer asked for too, and that are held already. A shortage counts them. */
  readonly alreadyHeld?: number;
}

/** A claim refers to its line. The cart's own id is a secret. */
export function lineReference(lineId: string): { reference: ModelRef; lineId: string } {
  return { reference: { type: 'cart_item', id: lineId }, lineId };
}

/** Turns requests into priced lines with claims, and gives the claims back. */
@Injectable()
export class LineHolds {
  constructor(
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly stock: StockService,
    private readonly settings: CartSettings,
  ) {}

  /** Prices the units anew and claims them. A pool may give several lines, one for each price. */
  async hold(draft: CartDraft, request: HoldRequest): Promise<void> {
    const { offer, quantity, dates, alreadyHeld = 0 } = request;
    const survey = await this.planner.survey({ offer, stay: stayFor(offer, dates) }, draft.shelf.now);
    const quote = await this.quote(draft, survey, quantity);
    if (quote.refusal?.code === 'not_enough_stock') {
      throw shortage(survey, quantity + alreadyHeld, Number(quote.refusal.extras.available) + alreadyHeld);
    }
    if (quote.refusal) throw quote.refusal;
    await this.write(draft, request, survey, quote);
  }

  /** As `hold`, but lapsed lines of the same wish are claimed along with it, if they still fit. */
  async add(draft: CartDraft, request: HoldRequest): Promise<void> {
    const { offer, parameters } = request;
    const stay = stayFor(offer, request.dates);
    const wish = {
      productId: offer.id,
      parameters,
      from: stay?.from ?? null,
      until: stay?.until ?? null,
      hasOwnDates: stay !== null && request.hasOwnDates,
    };
    const lapsed = draft.lines.filter(
      (line) => isSameWish(line, wish) && lineStatus(line, draft.shelf.now) === 'expired',
    );
    if (lapsed.length > 0) {
      const survey = await this.planner.survey({ offer, stay }, draft.shelf.now);
      const quote = await this.quote(draft, survey, request.quantity + sumOf(lapsed), sumOf(lapsed));
      if (!quote.refusal) {
        await this.release(draft, lapsed);
        return this.write(draft, { ...request, formerIds: lapsed.map(({ id }) => id) }, survey, quote);
      }
    }
    return this.hold(draft, request);
  }

  /** Claims lines afresh, for the dates given. All are released first, so that none competes with itself. */
  async reclaim(
    draft: CartDraft,
    lines: readonly Line[],
    datesOf: (line: Line) => Dates | null,
  ): Promise<void> {
    await this.release(draft, lines);
    const done = new Set<Line>();
    for (const line of lines.toSorted(byClaimingOrder)) {
      if (done.has(line)) continue;
      const group = lines.filter((other) => isSameWish(other, line));
      for (const member of group) done.add(member);
      const formerIds = group.map(({ id }) => id);
      await this.hold(draft, {
        ...line,
        offer: draft.offerOf(line),
        quantity: sumOf(group),
        dates: datesOf(line),
        formerIds,
      });
    }
  }

  /** Takes the lines out of the cart. */
  async release(draft: CartDraft, lines: readonly Line[]): Promise<void> {
    await this.stock.release(
      draft.shelf,
      lines.flatMap(({ holds }) => holds),
    );
    const gone = new Set(lines.map(({ id }) => id));
    draft.change({ lines: draft.lines.filter(({ id }) => !gone.has(id)) });
  }

  /** The units that stay keep their claims and their price. */
  async shrink(draft: CartDraft, line: Line, quantity: number): Promise<void> {
    if (quantity === 0) return this.release(draft, [line]);
    const isHeld = lineStatus(line, draft.shelf.now) === 'held';
    const shrunk = isHeld ? shrunkHolds(line, quantity) : line.holds;
    const holds = shrunk.filter((hold) => hold.quantity > 0);
    await this.stock.release(
      draft.shelf,
      shrunk.filter((hold) => hold.quantity === 0),
    );
    if (isHeld) await this.stock.shrink(draft.shelf, holds);
    draft.change({
      lines: draft.lines.map((other) => (other.id === line.id ? { ...line, quantity, holds } : other)),
    });
  }

  private quote(
    { cart, shopper }: CartDraft,
    survey: Survey,
    quantity: number,
    replaced = 0,
  ): Promise<Quote> {
    return this.quotes.quote(
      survey,
      demandOf(cart, survey, quantity),
      shopper.actor,
      quantityOf(cart.lines, survey.offer.id) - replaced,
      'claim',
    );
  }

  private async write(
    draft: CartDraft,
    request: HoldRequest,
    { offer, stay, now }: Survey,
    quote: Quote,
  ): Promise<void> {
    const needsDates = offer.isDated && !stay;
    const expiresAt = new Date(this.settings.holdExpiry(now, now));
    const lots = quote.lots.map(
      (lot, index) =>
        [lot, { ...lineReference(request.formerIds?.[index] ?? randomUUID()), expiresAt }] as const,
    );
    const holds = needsDates
      ? []
      : (await this.stock.claim(draft.shelf, offer, quote.moves, lots)).map(holdOf);

    const lines = lots.map(([{ quantity, cost }, { lineId }]): Line => {
      if (!cost) throw new Error(`${offer.id} was quoted with no price.`);
      return {
        id: lineId,
        productId: offer.id,
        name: offer.name,
        properties: offer.properties,
        isPool: offer.kind === 'pool',
        quantity,
        from: stay?.from ?? null,
        until: stay?.until ?? null,
        hasOwnDates: stay !== null && request.hasOwnDates,
        units: quote.units,
        ...cost,
        parameters: request.parameters,
        needsDates,
        holds: holds.filter((hold) => hold.lineId === lineId),
      };
    });
    draft.change({ lines: [...draft.lines, ...lines] });
  }
}
