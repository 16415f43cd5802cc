import type { RouteObject } from 'react-router';
import type { Subject } from './subjects';

export function importRoutes(subject: Subject): RouteObject[] {
  async function lazy(): Promise<Pick<RouteObject, 'element'>> {
    const { ImportPage } = await import('./import-page');
    return { element: <ImportPage key={subject} subject={subject} /> };
  }
  return [{ index: true, lazy }];
}
