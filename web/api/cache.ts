import { QueryClient } from '@tanstack/react-query';
import { isRefusal } from './problems';

export const cache = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && !(isRefusal(error) && error.problem.status < 500),
    },
    mutations: { networkMode: 'always' },
  },
});

/** For a screen that keeps up with other people's changes. */
export const LIVE = { refetchInterval: 5000 };

/** Reads again whatever is on the screen. One change can touch an order, a room and a report, so all are asked. */
export function refresh(): Promise<void> {
  return cache.invalidateQueries();
}
