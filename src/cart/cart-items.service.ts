import { Injectable } from '@nestjs/common';
import { type Dates, datesOf, guestsRefusal, stayFor, visibleSellable } from '../catalog/index.js';
import { type FieldError, isProblem, Problem } from '../platform/index.js';
import { type CartDraft, datesOfCart, datesOfLine } from './cart-draft.js';
import { CartEditor } from './cart-editor.js';
import type { CartRef } from './cart-store.js';
import { type AddItemDto, type RemoveUnitsDto, type UpdateItemDto } from './cart.dto.js';
import { type Cart, type Line, lineStatus, quantityOf, type TotalledCart } from './cart.js';
import { type HoldRequest, CartLines } from './cart-lines.js';
import { datesAndParameters } from './item-parameters.js';

@Injectable()
export class CartItemsService {
  constructor(
    private readonly editor: CartEditor,
    private readonly lines: CartLines,
  ) {}

  add(ref: CartRef, item: AddItemDto): Promise<TotalledCart> {
    return this.editor.edit(ref, [item.product_id], (draft) => this.lines.add(draft, requestOf(draft, item)));
  }

  /** For a new cart. Pools are claimed last, so as not to take an item that is asked for by name. The lines keep the items' order. */
  async addAll(draft: CartDraft, items: readonly AddItemDto[]): Promise<void> {
    const requests = items.map((item, index) => {
      try {
        return { ...requestOf(draft, item), blame: (problem: Problem) => blameItem(problem, item, index) };
      } catch (error) {
        throw isProblem(error) ? blameItem(error, item, index) : error;
      }
    });
    const poolsLast = requests.toSorted(
      (a, b) => Number(a.sellable.kind === 'pool') - Number(b.sellable.kind === 'pool'),
    );
    const lines = await this.lines.hold(draft, poolsLast);
    draft.change({ lines: requests.flatMap((request) => lines[poolsLast.indexOf(request)] ?? []) });
  }

  update(ref: CartRef, itemId: string, changes: UpdateItemDto): Promise<TotalledCart> {
    return this.editor.edit(ref, [], async (draft) => {
      const before = draft.line(itemId);
      const { dates, hasOwnDates } = newDates(draft.cart, before, changes);
      const line = { ...before, hasOwnDates, guests: changes.guests ?? before.guests };
      const quantity = changes.quantity ?? line.quantity;

      const keepsClaims =
        lineStatus(line, draft.snapshot.now) === 'held' && keepsPeriod(draft, line, changes, dates);
      if (!keepsClaims) return this.lines.reclaim(draft, [{ ...line, quantity }], () => dates);

      const crowded =
        line.guests > before.guests &&
        guestsRefusal(draft.sellableOf(line), draft.shopper.actor, line.guests);
      if (crowded) throw crowded;
      await this.lines.shrink(draft, line, Math.min(quantity, line.quantity));
      if (quantity <= line.quantity) return;
      const sellable = draft.sellableOf(line);
      const more = { quantity: quantity - line.quantity, alreadyHeld: line.quantity };
      await this.lines.hold(draft, [{ ...line, ...more, sellable, stay: stayFor(sellable, dates) }]);
    });
  }

  remove(ref: CartRef, itemId: string): Promise<TotalledCart> {
    return this.editor.edit(ref, [], (draft) => this.lines.release(draft, [draft.line(itemId)]));
  }

  clear(ref: CartRef): Promise<TotalledCart> {
    return this.editor.edit(ref, [], (draft) => this.lines.release(draft, draft.lines));
  }

  /** The dearest units go first, and among equals the newest. Asking for more than there are removes them all. */
  removeUnits(ref: CartRef, { product_id: productId, quantity }: RemoveUnitsDto): Promise<TotalledCart> {
    return this.editor.edit(ref, [], async (draft) => {
      if (quantityOf(draft.lines, productId) === 0) {
        throw new Problem('cart_item_not_found', `The cart has no line of the product ${productId}.`);
      }
      const lines = draft.lines.filter((line) => line.productId === productId).reverse();
      let left = quantity;
      for (const line of lines.sort((a, b) => b.price - a.price)) {
        const removed = Math.min(left, line.quantity);
        if (removed > 0) await this.lines.shrink(draft, line, line.quantity - removed);
        left -= removed;
      }
    });
  }
}

function requestOf(draft: CartDraft, item: AddItemDto): HoldRequest {
  const sellable = visibleSellable(draft.snapshot, item.product_id, draft.shopper.actor);
  const { dates: ownDates, parameters } = datesAndParameters(sellable, item);
  return {
    sellable,
    quantity: item.quantity,
    guests: item.guests,
    stay: stayFor(sellable, ownDates ?? (sellable.isDated ? datesOfCart(draft.cart) : null)),
    hasOwnDates: sellable.isDated && ownDates !== null,
    parameters,
  };
}

/** Names a refused field as that of one item among several, unless the dates at fault are the cart's own. */
function blameItem(problem: Problem, item: AddItemDto, index: number): Problem {
  const hasOwnDates = Boolean(item.from ?? item.until ?? item.parameters?.from ?? item.parameters?.until);
  for (const error of (problem.extras.errors as FieldError[] | undefined) ?? []) {
    if (hasOwnDates || !['from', 'until'].includes(error.field))
      error.field = `items.${index}.${error.field}`;
  }
  return problem;
}

/** One end may change alone. Null for both hands the line back to the cart's dates. */
function newDates(
  cart: Cart,
  line: Line,
  { from, until }: UpdateItemDto,
): { dates: Dates | null; hasOwnDates: boolean } {
  const current = datesOfLine(line);
  if (from === undefined && until === undefined) return { dates: current, hasOwnDates: line.hasOwnDates };
  const own = datesOf({
    from: from === undefined ? current?.from : from,
    until: until === undefined ? current?.until : until,
  });
  return { dates: own ?? datesOfCart(cart), hasOwnDates: own !== null };
}

function keepsPeriod(
  draft: CartDraft,
  line: Line,
  { from, until }: UpdateItemDto,
  dates: Dates | null,
): boolean {
  if (from === undefined && until === undefined) return true;
  const stay = stayFor(draft.sellableOf(line), dates);
  return (stay?.from ?? null) === line.from && (stay?.until ?? null) === line.until;
}
