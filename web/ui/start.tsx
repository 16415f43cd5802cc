import '@fontsource-variable/inter';
import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import './base.css';

import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { cache } from '../api/cache';
import { PAGES_PATH } from '../api/client';
import { loadShop } from '../api/shop';
import { Crash, Failure } from './failure';
import { readableColors, theme } from './theme';

/** Draws the pages, once the shop's settings are known. */
export async function start(routes: RouteObject[]): Promise<void> {
  const nonce = document.querySelector<HTMLElement>('meta[property="csp-nonce"]')?.nonce ?? '';
  // Mantine's scroll lock adds a style of its own, and looks for the nonce under this name.
  Object.assign(globalThis, { __webpack_nonce__: nonce });

  const pages = await loadShop().then(
    () => {
      const root = { ErrorBoundary: Crash, HydrateFallback: () => null, children: routes };
      return (
        <RouterProvider
          useTransitions={false}
          router={createBrowserRouter([root], { basename: PAGES_PATH })}
        />
      );
    },
    (error: unknown) => <Failure error={error} retry={() => location.reload()} />,
  );
  createRoot(document.getElementById('root') ?? document.body).render(
    <MantineProvider
      theme={theme}
      cssVariablesResolver={readableColors}
      defaultColorScheme="auto"
      getStyleNonce={() => nonce}
    >
      <QueryClientProvider client={cache}>
        <Notifications position="bottom-center" limit={3} data-no-print />
        {pages}
      </QueryClientProvider>
    </MantineProvider>,
  );
}
