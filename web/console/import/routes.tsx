import type { RouteObject } from 'react-router';

export const importRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./import-page')).ImportPage }) },
];
