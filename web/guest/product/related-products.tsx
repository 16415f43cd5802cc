import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import { Loaded } from '../../ui/loaded';
import { ProductCards } from '../catalog/product-cards';
import { Part } from '../site/page';
import type { Product } from '../site/products';

const MOST_SUGGESTED = 8;

/** All that a group presents, or a few suggestions beside any other product. */
export function RelatedProducts({ product: { id, type } }: { product: Product }): ReactNode {
  const relations = useAll(['relations', id], (cursor) =>
    api.GET('/api/products/{id}/relations', {
      params: {
        path: { id },
        query: { type: ['related', 'upsell', 'cross_sell', 'downsell', 'add_on'], cursor, limit: 100 },
      },
    }),
  );
  const products = [...new Map(relations.data?.map(({ product }) => [product.id, product])).values()];

  if (type === 'grouped')
    return (
      <Part title="In this collection">
        <Loaded query={relations}>{() => <ProductCards products={products} />}</Loaded>
      </Part>
    );
  if (products.length === 0) return null;
  return (
    <Box mt="xl">
      <Part title="You may also like">
        <ProductCards products={products.slice(0, MOST_SUGGESTED)} />
      </Part>
    </Box>
  );
}
