import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../api/client';
import { readAll } from '../../api/paging';
import { shop } from '../../api/shop';
import type { Schema } from '../../api/types';
import { inTreeOrder, type Placed } from './category-tree';

export type Category = Placed<Schema<'Category'>>;

export function useCategories(): UseQueryResult<Category[]> {
  return useQuery({
    queryKey: ['category tree'],
    async queryFn() {
      const all = await readAll((cursor) =>
        api.GET('/api/categories', { params: { query: { cursor, limit: 100 } } }),
      );
      return inTreeOrder(all, shop().locale);
    },
  });
}
