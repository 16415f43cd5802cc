import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, PAGES_PATH, queries } from '../../api/client';
import type { Schema } from '../../api/types';
import { keepToken, useSessionState } from './session';

export type Account = Schema<'Account'>;
export type Permission = Account['permissions'][number];

export function useAccount(): UseQueryResult<Account, unknown> {
  const enabled = useSessionState() !== 'none';
  return useQuery(queries.queryOptions('get', '/api/account', {}, { enabled, staleTime: 60_000 }));
}

/** Whether whoever is logged in may do a thing. What they may not is left off the screen. */
export function useCan(): (permission: Permission) => boolean {
  const { data } = useAccount();
  return (permission) => data?.permissions.includes(permission) ?? false;
}

export async function logOut(): Promise<void> {
  await api.POST('/api/account/logout');
  forgetLogin();
}

/** Loading the page anew leaves nothing of the shop in memory for the next person. */
export function forgetLogin(): void {
  keepToken(null);
  location.assign(PAGES_PATH);
}
