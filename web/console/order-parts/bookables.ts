import type { UseQueryResult } from '@tanstack/react-query';
import { queries } from '../../api/client';
import type { Schema } from '../../api/types';

export type Bookable = Schema<'Bookable'>;

export function useBookables(): UseQueryResult<Bookable[], unknown> {
  return queries.useQuery('get', '/api/bookables', {}, { select: ({ data }) => data });
}
