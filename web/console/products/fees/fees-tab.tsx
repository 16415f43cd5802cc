import type { ReactNode } from 'react';
import { api } from '../../../api/client';
import { useAll } from '../../../api/paging';
import { money } from '../../../format/money';
import { count, labelOf } from '../../../format/words';
import { pageAt } from '../parts/choices';
import { type Product, unitOf, useCanEdit, useProduct } from '../parts/product';
import { RecordList } from '../parts/record-list';
import { type Fee, FeeDialog } from './fee-dialog';

const HINTS: Partial<Record<Product['type'], string>> = {
  pool: "A room's own fees don't apply when it is booked through this pool.",
  variable: 'They apply to every variant.',
  variation: "The product's fees apply too.",
};

/** `Per night, up to 7 nights, per guest after the first 2`. */
function chargeOf(fee: Fee, unit: string): string {
  const parts = [
    fee.per_unit && `per ${unit}`,
    fee.per_unit && fee.max_units && `up to ${count(fee.max_units, unit)}`,
    fee.per_guest && (fee.after_guests > 0 ? `per guest after the first ${fee.after_guests}` : 'per guest'),
  ];
  return labelOf(parts.filter(Boolean).join(', ') || 'once');
}

export function FeesTab(): ReactNode {
  const product = useProduct();
  const { id } = product;
  const fees = useAll(['fees', id], (cursor) =>
    api.GET('/api/products/{id}/fees', { params: { path: { id }, query: pageAt(cursor) } }),
  );
  return (
    <RecordList
      title="Fees"
      description={HINTS[product.type]}
      noun="fee"
      query={fees}
      columns={[
        { header: 'Name', cell: ({ name }) => name },
        { header: 'Charged', cell: (fee) => chargeOf(fee, unitOf(product)) },
        { header: 'Tax', visibleFrom: 'sm', cell: (fee) => labelOf(fee.tax_category ?? 'as the product') },
        { header: 'Amount', align: 'right', cell: (fee) => money(fee.amount, fee.currency) },
      ]}
      empty="A fee is charged on top of the price: cleaning, an extra bed or a city tax."
      canChange={useCanEdit()}
      nameOf={({ name }) => name}
      dialog={(props) => <FeeDialog {...props} />}
      remove={(fee) =>
        api.DELETE('/api/products/{id}/fees/{fee_id}', { params: { path: { id, fee_id: fee.id } } })
      }
      removal="New orders won't be charged it. Past orders keep it."
    />
  );
}
