import type { RouteObject } from 'react-router';

export const timelineRoutes: RouteObject[] = [];
