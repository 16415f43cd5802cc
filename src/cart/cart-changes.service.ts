import { Injectable } from '@nestjs/common';
import { type Dates, datesOf, stayFor } from '../catalog/index.js';
import { PlatformSettings } from '../platform/index.js';
import { requireFittingMethod } from '../totals/index.js';
import { CartDetailsForm } from './cart-details.js';
import { type CartDraft, storedDates } from './cart-draft.js';
import { CartEditor } from './cart-editor.js';
import { CartLines } from './cart-lines.js';
import type { CartRef } from './cart-store.js';
import type { CartChanges } from './cart.dto.js';
import { type Line, lineStatus, type TotalledCart } from './cart.js';

/** Changes what a cart says besides its lines: its dates, and who gets it how. */
@Injectable()
export class CartChangesService {
  constructor(
    private readonly editor: CartEditor,
    private readonly lines: CartLines,
    private readonly form: CartDetailsForm,
    private readonly settings: PlatformSettings,
  ) {}

  async update(ref: CartRef, request: CartChanges): Promise<TotalledCart> {
    const dates = datesOf(request);
    const period = request.from === undefined ? null : storedDates(dates, this.settings.SHOP_TIME_ZONE);
    const details = await this.form.read(request, ref.actor);
    return this.editor.edit(ref, [], async (draft) => {
      draft.change({ ...period, ...details });
      if (period) await this.dateFollowers(draft, dates);
      if (details.shippingMethodId) requireFittingMethod(draft.cart, await this.editor.termsOf(draft));
    });
  }

  /** Dates every booking that has no dates of its own. */
  private async dateFollowers(draft: CartDraft, dates: Dates | null): Promise<void> {
    const isAlreadyHeld = (line: Line): boolean => {
      const stay = stayFor(draft.sellableOf(line), dates);
      return (
        lineStatus(line, draft.snapshot.now) === 'held' &&
        stay?.from === line.from &&
        stay.until === line.until
      );
    };
    const followers = draft.lines.filter(
      (line) =>
        draft.snapshot.sellables.get(line.productId)?.isDated && !line.hasOwnDates && !isAlreadyHeld(line),
    );
    await this.lines.reclaim(draft, followers, () => dates);
  }
}
