import type { RouteObject } from 'react-router';

export const timelineRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./timeline-page')).TimelinePage }) },
];
