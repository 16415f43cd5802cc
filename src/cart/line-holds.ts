import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import {
  ClaimBatch,
  type Dates,
  holdOf,
  type Sellable,
  Planner,
  type Quote,
  QuotesService,
  shortage,
  type Stay,
  stayFor,
  StockService,
  sumOf,
} from '../catalog/index.js';
import type { Meta, ModelRef, Problem } from '../platform/index.js';
import type { CartDraft } from './cart-draft.js';
import { type Line, lineStatus, quantityOf } from './cart.js';
import { CartSettings } from './cart.settings.js';
import { byClaimingOrder, demandOf, isSameRequest, shrunkHolds } from './line-rules.js';

export interface HoldRequest {
  readonly sellable: Sellable;
  readonly quantity: number;
  readonly stay: Stay | null;
  readonly hasOwnDates: boolean;
  readonly parameters: Meta;
  /** The lines that it stands in for, whose ids it takes over. */
  readonly formerIds?: readonly string[];
  /** Units that the customer asked for too, and that are held already. A shortage counts them. */
  readonly alreadyHeld?: number;
  /** Says which of several requests a refusal is about. */
  readonly blame?: (refusal: Problem) => Problem;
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

  /** Prices the units anew and claims them, and gives each request's lines: a pool may give one for each price. */
  async hold(draft: CartDraft, requests: readonly HoldRequest[]): Promise<Line[][]> {
    const batch = new ClaimBatch(this.planner, this.stock, draft.snapshot, requests);
    const linesOfEach: Line[][] = [];
    for (const request of requests) {
      const { quantity, alreadyHeld = 0, blame = (refusal) => refusal } = request;
      const demand = demandOf(draft.cart, request, quantity);
      const availability = await batch.read(demand);
      const quote = await this.quotes.quote(
        availability,
        demand,
        draft.shopper.actor,
        quantityOf(draft.lines, request.sellable.id),
        'claim',
      );
      if (quote.refusal?.code === 'not_enough_stock') {
        const available = Number(quote.refusal.extras.available);
        throw shortage(availability, quantity + alreadyHeld, available + alreadyHeld);
      }
      if (quote.refusal) throw blame(quote.refusal);
      const lines = await this.claim(batch, request, quote, draft.snapshot.now);
      draft.change({ lines: [...draft.lines, ...lines] });
      linesOfEach.push(lines);
    }
    await batch.write();
    return linesOfEach;
  }

  /** As `hold`, but lapsed lines of the same request are claimed along with it, if they still fit. */
  async add(draft: CartDraft, request: HoldRequest): Promise<void> {
    const { sellable, stay } = request;
    const wanted = {
      ...request,
      productId: sellable.id,
      from: stay?.from ?? null,
      until: stay?.until ?? null,
    };
    const lapsed = draft.lines.filter(
      (line) => isSameRequest(line, wanted) && lineStatus(line, draft.snapshot.now) === 'expired',
    );
    const quantity = request.quantity + sumOf(lapsed);
    if (lapsed.length > 0 && (await this.fits(draft, { ...request, quantity }, sumOf(lapsed)))) {
      await this.release(draft, lapsed);
      await this.hold(draft, [{ ...request, quantity, formerIds: lapsed.map(({ id }) => id) }]);
    } else {
      await this.hold(draft, [request]);
    }
  }

  /** Claims lines afresh, for the dates given. All are released first, so that none competes with itself. */
  async reclaim(
    draft: CartDraft,
    lines: readonly Line[],
    datesOf: (line: Line) => Dates | null,
  ): Promise<void> {
    await this.release(draft, lines);
    const requests = lines.toSorted(byClaimingOrder).flatMap((line, index, sorted): HoldRequest[] => {
      if (sorted.findIndex((other) => isSameRequest(other, line)) < index) return [];
      const group = lines.filter((other) => isSameRequest(other, line));
      const sellable = draft.sellableOf(line);
      const formerIds = group.map(({ id }) => id);
      return [
        { ...line, sellable, stay: stayFor(sellable, datesOf(line)), quantity: sumOf(group), formerIds },
      ];
    });
    await this.hold(draft, requests);
  }

  /** Takes the lines out of the cart. */
  async release(draft: CartDraft, lines: readonly Line[]): Promise<void> {
    await this.stock.release(
      draft.snapshot,
      lines.flatMap(({ holds }) => holds),
    );
    const gone = new Set(lines.map(({ id }) => id));
    draft.change({ lines: draft.lines.filter(({ id }) => !gone.has(id)) });
  }

  /** The units that stay keep their claims and their price. */
  async shrink(draft: CartDraft, line: Line, quantity: number): Promise<void> {
    if (quantity === 0) return this.release(draft, [line]);
    const isHeld = lineStatus(line, draft.snapshot.now) === 'held';
    const shrunk = isHeld ? shrunkHolds(line, quantity) : line.holds;
    const holds = shrunk.filter((hold) => hold.quantity > 0);
    await this.stock.release(
      draft.snapshot,
      shrunk.filter((hold) => hold.quantity === 0),
    );
    if (isHeld) await this.stock.shrink(draft.snapshot, holds);
    draft.change({
      lines: draft.lines.map((other) => (other.id === line.id ? { ...line, quantity, holds } : other)),
    });
  }

  /** `replaced` is how many of its units are in the cart already. */
  private async fits(
    { cart, snapshot, shopper }: CartDraft,
    request: HoldRequest,
    replaced: number,
  ): Promise<boolean> {
    const availability = await this.planner.read(request, snapshot.now);
    const inCart = quantityOf(cart.lines, request.sellable.id) - replaced;
    return !(
      await this.quotes.quote(availability, demandOf(cart, request, request.quantity), shopper.actor, inCart)
    ).refusal;
  }

  private async claim(batch: ClaimBatch, request: HoldRequest, quote: Quote, now: number): Promise<Line[]> {
    const { sellable, stay } = request;
    const needsDates = sellable.isDated && !stay;
    const expiresAt = new Date(this.settings.holdExpiry(now, now));
    const lots = quote.lots.map(
      (lot, index) =>
        [lot, { ...lineReference(request.formerIds?.[index] ?? randomUUID()), expiresAt }] as const,
    );
    const holds = needsDates
      ? []
      : (await batch.claim(sellable, quote.moves, lots)).map((row) => holdOf(row, now));

    return lots.map(([{ quantity, cost }, { lineId }]): Line => {
      if (!cost) throw new Error(`${sellable.id} was quoted with no price.`);
      return {
        id: lineId,
        productId: sellable.id,
        name: sellable.name,
        properties: sellable.properties,
        isPool: sellable.kind === 'pool',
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
  }
}
