import type { UseQueryResult } from '@tanstack/react-query';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import type { Schema } from '../../api/types';
import { useCan } from '../session/account';

export type TaxRate = Schema<'TaxRate'>;

export function useTaxRates(): UseQueryResult<TaxRate[]> {
  return useAll(
    ['tax-rates'],
    (cursor) => api.GET('/api/tax-rates', { params: { query: { cursor, limit: 100 } } }),
    { enabled: useCan()('terms.manage') },
  );
}

/** A tax category exists by a rate's naming it. */
export function useTaxCategories(): string[] {
  const { data = [] } = useTaxRates();
  return [...new Set(['standard', ...data.map(({ category }) => category)])];
}
