import type { RouteObject } from 'react-router';

export const ordersRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./orders-page')).OrdersPage }) },
  { path: 'new', lazy: async () => ({ Component: (await import('./new-order-page')).NewOrderPage }) },
  { path: ':id', lazy: async () => ({ Component: (await import('./order-page')).OrderPage }) },
  { path: ':id/print', lazy: async () => ({ Component: (await import('./print-page')).PrintPage }) },
];
