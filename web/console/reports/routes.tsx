import type { RouteObject } from 'react-router';

export const reportsRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./sales-page')).SalesPage }) },
  { path: 'taxes', lazy: async () => ({ Component: (await import('./taxes-page')).TaxesPage }) },
  { path: 'occupancy', lazy: async () => ({ Component: (await import('./occupancy-page')).OccupancyPage }) },
];
