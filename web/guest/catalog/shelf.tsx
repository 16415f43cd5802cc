import { Button } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { api } from '../../api/client';
import { type Paged, usePaged } from '../../api/paging';
import type { QueryOf } from '../../api/types';
import { Failure } from '../../ui/failure';
import { Part } from '../site/page';
import type { Product } from '../site/products';
import { ProductCards } from './product-cards';

interface Stock {
  list: Paged<Product>;
  products: Product[];
  isEmpty: boolean;
}

/** The listed products that belong on one shelf. It reads on until it has found one, or the list ends. */
export function useShelf(query: QueryOf<'/api/products'>, belongs: (product: Product) => boolean): Stock {
  const list = usePaged<Product>(['products', query], (cursor) =>
    api.GET('/api/products', { params: { query: { ...query, cursor, limit: 24 } } }),
  );
  const products = list.data?.filter(belongs) ?? [];
  const { data, hasNextPage, fetchNextPage } = list;
  const isBare = list.isSuccess && products.length === 0;
  useEffect(() => {
    if (isBare && hasNextPage) void fetchNextPage({ cancelRefetch: false });
  }, [data, isBare, hasNextPage, fetchNextPage]);
  return { list, products, isEmpty: isBare && !hasNextPage };
}

interface Props {
  title: string;
  stock: Stock;
  /** Without this, a shelf that has nothing is left out. */
  empty?: ReactNode;
  large?: boolean;
}

export function Shelf({ title, stock: { list, products, isEmpty }, empty, large }: Props): ReactNode {
  if (products.length === 0 && !empty && !list.error) return null;
  return (
    <Part title={title}>
      {isEmpty ? empty : <ProductCards products={products} large={large} />}
      {list.error && <Failure error={list.error} retry={() => void list.refetch()} />}
      {list.hasNextPage && (
        <Button
          variant="default"
          mx="auto"
          loading={list.isFetchingNextPage}
          onClick={() => void list.fetchNextPage()}
        >
          Show more
        </Button>
      )}
    </Part>
  );
}
