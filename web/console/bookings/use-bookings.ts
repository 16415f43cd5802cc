import type { UseQueryResult } from '@tanstack/react-query';
import { LIVE } from '../../api/cache';
import { api } from '../../api/client';
import { useAll } from '../../api/paging';
import type { QueryOf } from '../../api/types';
import type { Booking } from './booking-words';

export function useBookings(filters: QueryOf<'/api/bookings'>): UseQueryResult<Booking[]> {
  return useAll(
    ['bookings', filters],
    (cursor) => api.GET('/api/bookings', { params: { query: { ...filters, cursor, limit: 100 } } }),
    LIVE,
  );
}
