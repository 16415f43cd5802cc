import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, type UseQueryResult } from '@tanstack/react-query';
import { queries } from '../../api/client';
import type { QueryOf, Schema } from '../../api/types';

type Filters = QueryOf<'/api/products'>;

const LONGEST = 200;

/** The products that match what is being typed. Until something is, `suggested` chooses them. */
export function useProductSearch(
  typed: string,
  suggested: Filters = {},
  always: Filters = {},
): UseQueryResult<Schema<'ListedProduct'>[], unknown> {
  const [q] = useDebouncedValue(typed.trim().slice(0, LONGEST), 150);
  const query = { ...(q ? { q } : suggested), ...always, limit: 30 };
  return queries.useQuery(
    'get',
    '/api/products',
    { params: { query } },
    { select: ({ data }) => data, placeholderData: keepPreviousData },
  );
}
