import type { RouteObject } from 'react-router';
import { Requires } from '../session/requires';
import { SECTIONS } from './sections';

export const settingsRoutes: RouteObject[] = [
  {
    lazy: async () => ({ Component: (await import('./settings-layout')).SettingsLayout }),
    children: [
      { index: true, lazy: async () => ({ Component: (await import('./settings-layout')).FirstSection }) },
      ...SECTIONS.map(({ path, permission, load }) => ({
        path,
        element: permission && <Requires permission={permission} />,
        children: [{ index: true, lazy: async () => ({ Component: await load() }) }],
      })),
      {
        path: 'webhooks/:id',
        element: <Requires permission="webhooks.manage" />,
        children: [
          {
            index: true,
            lazy: async () => ({ Component: (await import('./messages/webhook-page')).WebhookPage }),
          },
        ],
      },
    ],
  },
];
