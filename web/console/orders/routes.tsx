import type { RouteObject } from 'react-router';

export const ordersRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./orders-page')).OrdersPage }) },
];
