import { Injectable } from '@nestjs/common';
import type { Actor, Problem } from '../../../platform/index.js';
import { NO_COST } from '../../pools/pool-allocation.js';
import { type Demand, unitPricesOfLot } from '../../rules/allocation.js';
import { type ClaimedLine, keptClaims, type LineClaim } from '../../rules/kept-claims.js';
import type { Cost, PriceRun } from '../../rules/tariff.js';
import type { Claim } from '../../stock/claims/claim.js';
import { claimRows, type Holder } from '../../stock/claims/claim-rows.js';
import type { NewClaimRow } from '../../stock/claims/claims.queries.js';
import type { SoldLine } from '../../stock/ledger/stock-entry.js';
import { type LockedProducts, StockService } from '../../stock/stock.service.js';
import { ClaimBatch } from './claim-batch.js';
import { Planner, type SellablePeriod } from './planner.js';
import { QuotesService } from './quotes.service.js';
import { shortage } from './refusals.js';

/** What a line asks for, as it stands when its turn comes. */
export interface LineDemand extends Demand {
  readonly actor: Actor | null;
  /** Units of the product that its cart or order has already. They count against the product's limit. */
  readonly alreadyOrdered: number;
  /** Whom the claims at each price are for. */
  holderOf(lot: number): Holder & { readonly lineId: string };
}

/** Units at one price, which make one line. A booking with no dates has no claims. */
export interface ClaimedLot {
  readonly lineId: string;
  readonly quantity: number;
  readonly units: number;
  readonly cost: Cost;
  readonly unitPrices: readonly PriceRun[] | null;
  readonly claims: readonly NewClaimRow[];
}

/** Claims the next of the periods, or gives the reason why not. */
export type ClaimNext = (demand: LineDemand) => Promise<ClaimedLot[] | Problem>;

/** Claims, shrinks and releases the stock of a line, whether that is in a cart or in an order. */
@Injectable()
export class LineStock {
  constructor(
    private readonly planner: Planner,
    private readonly quotes: QuotesService,
    private readonly stock: StockService,
  ) {}

  /** At today's prices and under today's rules. `work` claims each of the periods in turn. */
  async claimEach(
    snapshot: LockedProducts,
    periods: readonly SellablePeriod[],
    work: (claimNext: ClaimNext) => Promise<void>,
  ): Promise<void> {
    const batch = new ClaimBatch(this.planner, this.stock, snapshot, periods);
    await work((demand) => this.claimNext(batch, demand));
    batch.write();
  }

  /** For what is sold already or claimed by hand, which only a lack of stock can refuse. */
  async claimUnpriced(
    snapshot: LockedProducts,
    period: SellablePeriod,
    { quantity, currency }: Demand,
    holder: Holder,
  ): Promise<Claim[]> {
    const availability = await this.planner.read(period, snapshot.now);
    const demand = { quantity, currency, needsNoPrice: true };
    const { available, lots, moves } = await this.planner.allocate(availability, demand);
    if (available < quantity) throw shortage(availability, quantity, available);
    await this.stock.move(snapshot, moves);
    return this.stock.insert(
      snapshot,
      lots.flatMap((lot) => claimRows(period.sellable, lot, holder)),
    );
  }

  /** Gives back all but `quantity` of a live line's units, and returns the claims that stay. */
  async shrink<Kept extends LineClaim>(
    snapshot: LockedProducts,
    line: ClaimedLine<Kept>,
    quantity: number,
  ): Promise<Kept[]> {
    const claims = keptClaims(line, quantity);
    const kept = claims.filter((claim) => claim.quantity > 0);
    await this.release(
      snapshot,
      claims.filter((claim) => claim.quantity === 0),
    );
    await this.stock.shrink(snapshot, kept);
    return kept;
  }

  async release(snapshot: LockedProducts, claims: readonly LineClaim[]): Promise<void> {
    await this.stock.release(snapshot, claims);
  }

  /** Puts all but `kept` of each line's sold units back on hand. */
  async returnGoods(
    snapshot: LockedProducts,
    lines: readonly (SoldLine & ClaimedLine<Claim> & { kept: number })[],
  ): Promise<void> {
    const returning = lines.filter(({ quantity, kept }) => kept < quantity);
    await this.stock.returnGoods(
      snapshot,
      returning.map((line) => ({ ...line, quantity: line.quantity - line.kept })),
      returning.flatMap((line) => keptClaims(line, line.kept)),
    );
  }

  private async claimNext(batch: ClaimBatch, demand: LineDemand): Promise<ClaimedLot[] | Problem> {
    const availability = await batch.read(demand);
    const { sellable, stay } = availability;
    const quote = await this.quotes.quote(availability, demand, demand.actor, demand.alreadyOrdered, 'claim');
    if (quote.refusal) return quote.refusal;

    const lots = quote.lots.map((lot, index) => [lot, demand.holderOf(index)] as const);
    const rows = sellable.isDated && !stay ? [] : await batch.claim(sellable, quote.moves, lots);
    return lots.map(([lot, { lineId }]) => {
      const { quantity } = lot;
      const cost = lot.cost ?? (demand.needsNoPrice && NO_COST);
      if (!cost) throw new Error(`${sellable.id} was quoted with no price.`);
      return {
        lineId,
        quantity,
        units: quote.units,
        cost,
        unitPrices: unitPricesOfLot(availability, lot, demand.currency),
        claims: rows.filter((row) => row.line_id === lineId),
      };
    });
  }
}
