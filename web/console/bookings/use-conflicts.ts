import type { UseQueryResult } from '@tanstack/react-query';
import { LIVE } from '../../api/cache';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import type { Schema } from '../../api/types';

export function useConflicts(): UseQueryResult<Schema<'CalendarConflict'>[]> {
  return useAll(
    ['calendar conflicts'],
    (cursor) => api.GET('/api/calendar-conflicts', { params: { query: { cursor, limit: 100 } } }),
    LIVE,
  );
}
