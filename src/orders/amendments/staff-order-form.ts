import { Injectable } from '@nestjs/common';
import { UsersService } from '../../accounts/index.js';
import { CartDetailsForm } from '../../cart/index.js';
import { type Actor, invalid, isProblem } from '../../platform/index.js';
import { DiscountCodes, type EnteredCode } from '../../totals/index.js';
import type { OrderDetails } from '../new-order.js';
import type { NewOrderDto } from './amendments.dto.js';

export interface FilledIn {
  readonly details: OrderDetails;
  readonly codes: readonly EnteredCode[];
}

/** Checks what staff filled in for an order, and completes it. It runs before any stock is locked. */
@Injectable()
export class StaffOrderForm {
  constructor(
    private readonly users: UsersService,
    private readonly addresses: CartDetailsForm,
    private readonly discountCodes: DiscountCodes,
  ) {}

  async read(request: NewOrderDto, actor: Actor): Promise<FilledIn> {
    return { details: await this.details(request, actor), codes: await this.codes(request) };
  }

  /** A saved address is one of the customer's. */
  private async details(request: NewOrderDto, actor: Actor): Promise<OrderDetails> {
    const user = request.user_id
      ? await this.users.get(request.user_id, actor).catch((error: unknown) => {
          throw isProblem(error, 'user_not_found')
            ? invalid('user_id', 'must be the id of a customer')
            : error;
        })
      : null;
    const { shippingAddress = null, billingAddress = null } = await this.addresses.read(
      request,
      user ? { id: user.id, isAdmin: false } : actor,
    );
    return {
      userId: user?.id ?? null,
      email: request.email ?? user?.email ?? '',
      name: request.name ?? user?.name ?? null,
      phone: request.phone ?? null,
      note: request.note || null,
      staffNote: request.staff_note || null,
      paymentMethod: 'manual',
      shippingAddress,
      billingAddress,
    };
  }

  private async codes({ codes }: NewOrderDto): Promise<EnteredCode[]> {
    const entered: EnteredCode[] = [];
    for (const [index, code] of codes.entries()) {
      const found = await this.discountCodes.find(code, null).catch((error: unknown) => {
        throw isProblem(error) ? error.at(`codes.${index}`) : error;
      });
      entered.push(found);
    }
    return entered;
  }
}
