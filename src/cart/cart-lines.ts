import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import {
  type ClaimedLot,
  type Dates,
  holdOf,
  LineStock,
  Planner,
  QuotesService,
  type Sellable,
  shortage,
  type Stay,
  stayFor,
  sumOf,
} from '../catalog/index.js';
import { type Meta, type ModelRef, Problem } from '../platform/index.js';
import { type Line, lineStatus, quantityOf } from './cart.js';
import type { CartDraft } from './cart-draft.js';
import { CartSettings } from './cart.settings.js';
import { byClaimingOrder, demandOf, isSameRequest } from './line-rules.js';

export interface HoldRequest {
  readonly sellable: Sellable;
  readonly quantity: number;
  readonly guests: number;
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

/** Adds, reclaims, shrinks and removes the lines of a draft. `LineStock` does what that means for their stock. */
@Injectable()
export class CartLines {
  constructor(
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly stock: LineStock,
    private readonly settings: CartSettings,
  ) {}

  /** Prices the units anew and claims them, and gives each request's lines: a pool may give one for each price. */
  async hold(draft: CartDraft, requests: readonly HoldRequest[]): Promise<Line[][]> {
    const { snapshot, shopper } = draft;
    const expiresAt = new Date(this.settings.holdExpiry(snapshot.now, snapshot.now));
    const linesOfEach: Line[][] = [];
    await this.stock.claimEach(snapshot, requests, async (claimNext) => {
      for (const request of requests) {
        const lots = await claimNext({
          ...demandOf(draft.cart, request, request),
          actor: shopper.actor,
          alreadyOrdered: quantityOf(draft.lines, request.sellable.id),
          holderOf: (lot) => ({ ...lineReference(request.formerIds?.[lot] ?? randomUUID()), expiresAt }),
        });
        if (lots instanceof Problem) throw explained(lots, request);
        const lines = lots.map((lot) => lineOf(lot, request, snapshot.now));
        draft.change({ lines: [...draft.lines, ...lines] });
        linesOfEach.push(lines);
      }
    });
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
    const holds = isHeld
      ? await this.stock.shrink(draft.snapshot, { ...line, claims: line.holds }, quantity)
      : line.holds;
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
    return !(await this.quotes.quote(availability, demandOf(cart, request, request), shopper.actor, inCart))
      .refusal;
  }
}

function explained(refusal: Problem, request: HoldRequest): Problem {
  const { quantity, alreadyHeld = 0, blame } = request;
  if (refusal.code !== 'not_enough_stock') return blame?.(refusal) ?? refusal;
  return shortage(request, quantity + alreadyHeld, Number(refusal.extras.available) + alreadyHeld);
}

function lineOf(
  lot: ClaimedLot,
  { sellable, guests, stay, hasOwnDates, parameters }: HoldRequest,
  now: number,
): Line {
  return {
    id: lot.lineId,
    productId: sellable.id,
    name: sellable.name,
    properties: sellable.properties,
    isPool: sellable.kind === 'pool',
    quantity: lot.quantity,
    guests,
    from: stay?.from ?? null,
    until: stay?.until ?? null,
    hasOwnDates: stay !== null && hasOwnDates,
    units: lot.units,
    ...lot.cost,
    unitPrices: lot.unitPrices,
    depositPercent: sellable.depositPercent,
    parameters,
    needsDates: sellable.isDated && !stay,
    holds: lot.claims.map((row) => holdOf(row, now)),
  };
}
