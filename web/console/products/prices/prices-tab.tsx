import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId, queries } from '../../../api/client';
import { shop } from '../../../api/shop';
import type { Schema } from '../../../api/types';
import { money } from '../../../format/money';
import { dotted } from '../../../format/words';
import { Section } from '../../../ui/section';
import type { Column } from '../../layout/data-table';
import { NOTHING } from '../parts/figures';
import { type Product, useCanEdit, useProduct } from '../parts/product';
import { ProductForm } from '../parts/product-form';
import { RecordList } from '../parts/record-list';
import { EditPriceDialog, PriceDialog } from './price-dialog';
import { priceBody, PriceFields, priceValues } from './price-fields';

const HINTS: Partial<Record<Product['type'], string>> = {
  pool: 'For each room that has no price of its own, on dates that have no rate.',
  booking: 'For dates that have no rate. A sale never lowers a rate.',
  variable: 'For each variant that has no price of its own.',
  variation: "Leave the price empty to follow the product's.",
};

const COLUMNS: Column<Schema<'Price'>>[] = [
  { header: 'Currency', cell: ({ currency, inherited }) => dotted(currency, inherited && 'as the product') },
  { header: 'Price', align: 'right', cell: (price) => money(price.unit_amount, price.currency) },
  {
    header: 'Sale price',
    align: 'right',
    visibleFrom: 'xs',
    cell: ({ sale_unit_amount: amount, currency }) => (amount === null ? NOTHING : money(amount, currency)),
  },
  {
    header: 'Charged now',
    align: 'right',
    visibleFrom: 'sm',
    cell: (price) => money(price.current_amount, price.currency),
  },
];

export function PricesTab(): ReactNode {
  const product = useProduct();
  const { id, currency } = product;
  const others = queries.useQuery('get', '/api/products/{id}/prices', byId(id), {
    select: ({ data }) => data.filter((price) => price.currency !== shop().currency),
  });
  return (
    <>
      <ProductForm valuesOf={priceValues} bodyOf={priceBody}>
        {(form) => (
          <Section title={`In ${currency}`} description={HINTS[product.type]}>
            <Box maw={640}>
              <PriceFields
                values={form.values}
                field={form.getInputProps}
                currency={currency}
                priced={product}
              />
            </Box>
          </Section>
        )}
      </ProductForm>
      <RecordList
        title="Other currencies"
        noun="currency"
        query={others}
        columns={COLUMNS}
        empty="Nothing is converted. To sell in another currency, give it a price there."
        canChange={useCanEdit()}
        nameOf={(price) => `the price in ${price.currency}`}
        dialog={({ record, onClose }) =>
          record ? (
            <EditPriceDialog currency={record.currency} onClose={onClose} />
          ) : (
            <PriceDialog
              taken={[currency, ...(others.data ?? []).map((price) => price.currency)]}
              onClose={onClose}
            />
          )
        }
        remove={(price) =>
          api.DELETE('/api/products/{id}/prices/{currency}', {
            params: { path: { id, currency: price.currency } },
          })
        }
        removal="With no price in a currency, it can't be bought in that currency."
      />
    </>
  );
}
