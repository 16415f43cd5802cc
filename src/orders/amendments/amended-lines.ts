import { Injectable } from '@nestjs/common';
import {
  type Claim,
  claimedItems,
  ClaimPlacement,
  type LockedProducts,
  StockService,
} from '../../catalog/index.js';
import type { Actor } from '../../platform/index.js';
import type { AmendedLine } from '../../totals/index.js';
import type { LineDraft } from '../new-order.js';
import { type Order, shippedUnits } from '../order.js';
import { OrderStock, referenceOf } from '../order-stock.js';
import { unitsGone } from '../sold-units.js';
import type { AmendmentPlan, LinePlan } from './amendment-plan.js';
import { keptLine, type UntotalledLine } from './kept-line.js';
import { NewLines } from './new-lines.js';
import { blaming } from './staff-input.js';

type Amended = AmendedLine<UntotalledLine>;

/** Does to an order's stock what an amendment asks, and gives the lines that come of it. */
@Injectable()
export class AmendedLines {
  constructor(
    private readonly orderStock: OrderStock,
    private readonly placement: ClaimPlacement,
    private readonly newLines: NewLines,
    private readonly stock: StockService,
  ) {}

  /** What goes, goes first, then what stays finds room, and what is new comes last. */
  async apply(
    { snapshot, claims }: { snapshot: LockedProducts; claims: readonly Claim[] },
    order: Order,
    plan: AmendmentPlan,
    actor: Actor,
  ): Promise<Amended[]> {
    const booked = await this.changeSold(snapshot, order, plan.lines, claims);
    const items = [...plan.lines.flatMap(({ addition }) => addition ?? []), ...plan.additions];
    const buyer = { ...order, lines: plan.lines.map(({ line, kept }) => ({ ...line, quantity: kept })) };
    const held = await this.newLines.hold(snapshot, buyer, items, actor);

    // Further units join their line if they cost what it does. Otherwise they follow it as a line of their own.
    const joined = new Map<LineDraft, string>();
    const lines = plan.lines.flatMap((linePlan) => {
      const { line, kept, addition, entry } = linePlan;
      const further = (addition && held[items.indexOf(addition)]) ?? [];
      const asFurther = (it: LineDraft): Amended => ({ ...asNew(it), origin: line });
      if (kept === 0) return further.map(asFurther);
      const itemIds = claimedItems(booked.filter(({ lineId }) => lineId === line.id));
      const amended = blaming(entry, () => keptLine(linePlan, itemIds, order.currency));
      const twin =
        shippedUnits(order, line) <= kept ? further.find((it) => isTwin(it, amended.line)) : undefined;
      if (twin) joined.set(twin, line.id);
      const quantity = kept + (twin?.quantity ?? 0);
      return [
        { ...amended, line: { ...amended.line, quantity } },
        ...further.filter((it) => it !== twin).map(asFurther),
      ];
    });

    const to = { reference: referenceOf(order), expiresAt: null };
    this.stock.handOver(
      snapshot,
      [...joined].map(([{ id }, lineId]) => ({ lineId: id, to: { ...to, lineId } })),
    );
    if (held.length > 0)
      await this.stock.sell(
        snapshot,
        held.flat().map((it) => ({ ...it, id: joined.get(it) ?? it.id })),
      );
    return [
      ...lines,
      ...held
        .slice(items.length - plan.additions.length)
        .flat()
        .map(asNew),
    ];
  }

  /** Gives the booking claims that the changed lines are left with. */
  private async changeSold(
    snapshot: LockedProducts,
    order: Order,
    plans: readonly LinePlan[],
    claims: readonly Claim[],
  ): Promise<Claim[]> {
    const changed = plans.filter(
      ({ line, kept, rebooking, change }) =>
        kept < line.quantity || rebooking !== null || change.single_item_id,
    );
    const keptOf = new Map(changed.map(({ line, kept }) => [line, Math.max(kept, unitsGone(order, line))]));
    await this.orderStock.returnGoods(snapshot, order, claims, (line) => keptOf.get(line) ?? Infinity);
    return this.placement.reschedule(
      snapshot,
      changed.map(({ line, kept, rebooking, change }) => ({
        name: line.name,
        isPool: line.kind === 'pool',
        quantity: line.quantity,
        claims: claims.filter(({ lineId, status }) => lineId === line.id && status !== 'fulfilled'),
        kept,
        period: rebooking?.stay ?? null,
        itemId: change.single_item_id,
      })),
    );
  }
}

function asNew(line: LineDraft): Amended {
  return { line, before: null, shift: 0, isRepriced: false };
}

/** A bundle may have another make-up by now, and a product another kind. */
function isTwin(a: UntotalledLine, b: UntotalledLine): boolean {
  const makeUp = ({ components }: UntotalledLine): string =>
    components.map(({ productId, quantity }) => `${quantity} ${productId}`).join();
  return a.price === b.price && a.kind === b.kind && a.units === b.units && makeUp(a) === makeUp(b);
}
