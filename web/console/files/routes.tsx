import type { RouteObject } from 'react-router';

export const filesRoutes: RouteObject[] = [];
