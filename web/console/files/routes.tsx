import type { RouteObject } from 'react-router';

export const filesRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./files-page')).FilesPage }) },
  { path: ':id', lazy: async () => ({ Component: (await import('./file-page')).FilePage }) },
];
