import type { BodyOf, Schema } from '../../../api/types';
import { localTimeAt } from '../../../format/time';
import { numberOf, type Numeric, numeric } from '../../../ui/number-field';

export type Discount = Schema<'Discount'>;

export interface DiscountValues
  extends
    Pick<
      Discount,
      'name' | 'type' | 'product_ids' | 'category_ids' | 'min_subtotal' | 'exclusive' | 'is_active'
    >,
    Record<'code' | 'currency' | 'from' | 'until', string>,
    Record<'min_quantity' | 'min_units' | 'max_uses' | 'max_uses_per_customer', Numeric> {
  /** A percentage as it is typed, or minor units. */
  value: Numeric | null;
}

export function discountValues(discount?: Discount): DiscountValues {
  return {
    name: discount?.name ?? '',
    code: discount?.code ?? '',
    type: discount?.type ?? 'percent',
    value: discount?.value ?? null,
    currency: discount?.currency ?? '',
    product_ids: discount?.product_ids ?? [],
    category_ids: discount?.category_ids ?? [],
    min_subtotal: discount?.min_subtotal ?? null,
    min_quantity: numeric(discount?.min_quantity),
    min_units: numeric(discount?.min_units),
    from: discount?.from ? localTimeAt(discount.from) : '',
    until: discount?.until ? localTimeAt(discount.until) : '',
    max_uses: numeric(discount?.max_uses),
    max_uses_per_customer: numeric(discount?.max_uses_per_customer),
    exclusive: discount?.exclusive ?? false,
    is_active: discount?.is_active ?? true,
  };
}

export function discountBody(values: DiscountValues): BodyOf<'post', '/api/discounts'> {
  return {
    ...values,
    code: values.code.trim() || null,
    value: numberOf(values.value ?? ''),
    currency: values.currency || null,
    min_quantity: numberOf(values.min_quantity),
    min_units: numberOf(values.min_units),
    from: values.from || null,
    until: values.until || null,
    max_uses: numberOf(values.max_uses),
    max_uses_per_customer: numberOf(values.max_uses_per_customer),
  };
}
