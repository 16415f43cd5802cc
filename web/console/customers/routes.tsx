import type { RouteObject } from 'react-router';

export const customersRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./customers-page')).CustomersPage }) },
  { path: ':id', lazy: async () => ({ Component: (await import('./customer-page')).CustomerPage }) },
];
