import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useProperties } from '../parts/choices';
import { useCanEdit, useMaster, useProduct } from '../parts/product';
import { ProductForm } from '../parts/product-form';
import { detailsBody, detailsValues } from './details-values';
import { LastResorts } from './last-resorts';
import { PropertyFields } from './property-fields';
import { SellingFields, ShippingFields } from './selling-fields';
import { DescriptionFields, PageFields } from './text-fields';

export function DetailsTab(): ReactNode {
  const { type, is_dated: isDated, requires_shipping: isShipped } = useProduct();
  const mayBeShipped = isShipped || (!isDated && type !== 'grouped' && type !== 'external');
  const master = useMaster();
  const canEdit = useCanEdit();
  const { data: properties = [] } = useProperties();
  return (
    <>
      <ProductForm
        valuesOf={(product) => detailsValues(product, master)}
        bodyOf={(values) => detailsBody(values, properties)}
      >
        {(form) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 8 }}>
              <Stack>
                <DescriptionFields form={form} />
                <PropertyFields form={form} />
                <PageFields form={form} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 4 }}>
              <Stack>
                <SellingFields form={form} />
                {mayBeShipped && <ShippingFields form={form} />}
              </Stack>
            </Grid.Col>
          </Grid>
        )}
      </ProductForm>
      {canEdit && <LastResorts />}
    </>
  );
}
