import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { datesAndParameters } from '../../cart/index.js';
import {
  type ClaimedLot,
  ClaimPlacement,
  LineStock,
  type LockedProducts,
  meanRegularPrice,
  requireItemOf,
  requireSellable,
  type Sellable,
  type Stay,
  stayFor,
  sumOf,
} from '../../catalog/index.js';
import { type Actor, type Meta, Problem } from '../../platform/index.js';
import { type LineDraft, lineDraft } from '../new-order.js';
import type { Order } from '../order.js';
import { MOMENT_MS, referenceOf } from '../order-stock.js';
import type { StaffItemDto } from './amendments.dto.js';
import { blamed, blaming } from './staff-input.js';

export interface NewLine extends StaffItemDto {
  /** Where it stands in the request, such as `items.0`. */
  readonly entry: string;
  /** The id that its first line is to have. */
  readonly id?: string;
}

interface LineRequest extends NewLine {
  readonly sellable: Sellable;
  readonly stay: Stay | null;
  readonly parameters: Meta;
}

/** The order that the lines are for, with the units that it has already. */
type Buyer = Pick<Order, 'id' | 'currency'> & {
  readonly lines: readonly { productId: string; quantity: number }[];
};

/** Prices and claims what staff put into an order, by the code that a cart runs. */
@Injectable()
export class NewLines {
  constructor(
    private readonly stock: LineStock,
    private readonly placement: ClaimPlacement,
  ) {}

  /** Gives each item's lines, since a pool may give one for each price. They are held, and must be sold before the commit. */
  async hold(
    snapshot: LockedProducts,
    order: Buyer,
    items: readonly NewLine[],
    actor: Actor,
  ): Promise<LineDraft[][]> {
    const requests = items.map((item) => blaming(item.entry, () => requestOf(snapshot, item)));
    const held = new Map<LineRequest, LineDraft[]>();
    const holdAll = (batch: readonly LineRequest[]): Promise<void> =>
      this.stock.claimEach(snapshot, batch, async (claimNext) => {
        for (const request of batch) {
          const { id = randomUUID(), quantity, guests, price, product_id: productId } = request;
          const lots = await claimNext({
            quantity,
            guests,
            actor,
            currency: order.currency,
            needsNoPrice: price !== undefined,
            alreadyOrdered: sumOf(
              [order.lines, ...held.values()].flat().filter((line) => line.productId === productId),
            ),
            holderOf: (lot) => ({
              reference: referenceOf(order),
              lineId: lot === 0 || price !== undefined ? id : randomUUID(),
              expiresAt: new Date(snapshot.now + MOMENT_MS),
              pinned: request.single_item_id !== undefined,
            }),
          });
          if (lots instanceof Problem) throw blamed(request.entry, lots);
          held.set(
            request,
            atAgreedPrice(lots, price).map((lot) => lineOf(request, lot)),
          );
        }
      });

    // A pool can take another item, and a line that names its product or its item can't. So pools go last.
    await holdAll(requests.filter(({ sellable }) => sellable.kind !== 'pool'));
    for (const request of requests) {
      const { product_id: poolId, single_item_id: itemId, stay, quantity } = request;
      if (!itemId) continue;
      if (stay)
        await this.placement.clear(snapshot, requireSellable(snapshot, poolId), itemId, stay, quantity);
      await holdAll([request]);
    }
    await holdAll(requests.filter((request) => !held.has(request)));
    return requests.map((request) => held.get(request) ?? []);
  }
}

function requestOf(snapshot: LockedProducts, item: NewLine): LineRequest {
  const product = requireSellable(snapshot, item.product_id);
  const { dates, parameters } = datesAndParameters(product, item);
  if (product.isDated && !dates)
    throw new Problem('dates_required', `${product.name} needs dates.`).at('from');
  const chosen = item.single_item_id && requireItemOf(product, item.single_item_id, 'single_item_id');
  const sellable = chosen ? { ...product, parts: [chosen], reassign: false } : product;
  return { ...item, sellable, stay: stayFor(product, dates), parameters };
}

/** At an agreed price all the units make one line, whatever they would have cost. */
function atAgreedPrice(lots: readonly ClaimedLot[], price: number | undefined): readonly ClaimedLot[] {
  if (price === undefined || !lots[0]) return lots;
  const regularPrice = meanRegularPrice(lots.map(({ quantity, cost }) => ({ ...cost, quantity }))) || price;
  return [{ ...lots[0], quantity: sumOf(lots), cost: { price, regularPrice }, unitPrices: null }];
}

function lineOf({ sellable, guests, stay, parameters }: LineRequest, lot: ClaimedLot): LineDraft {
  const period = { from: stay?.from ?? null, until: stay?.until ?? null };
  return lineDraft(sellable, {
    ...lot,
    ...lot.cost,
    ...period,
    id: lot.lineId,
    guests,
    parameters,
    items: [],
  });
}
