import { wrapRequests } from '../api/client';
import { Crash } from '../ui/failure';
import { start } from '../ui/start';
import { NotFound } from './shell/not-found';
import { Shell } from './shell/shell';
import { readingServerClock } from './site/server-clock';

// A path of one word must be among OWN_PATHS in site/paths.ts, or it hides the product that has that slug.
const pages = [
  { index: true, lazy: async () => ({ Component: (await import('./catalog/catalog-page')).CatalogPage }) },
  { path: ':slug', lazy: async () => ({ Component: (await import('./product/product-page')).ProductPage }) },
  { path: 'cart', lazy: async () => ({ Component: (await import('./cart/cart-page')).CartPage }) },
  {
    path: 'checkout',
    lazy: async () => ({ Component: (await import('./checkout/checkout-page')).CheckoutPage }),
  },
  {
    path: 'checkout/:outcome',
    lazy: async () => ({ Component: (await import('./payment/return-page')).ReturnPage }),
  },
  { path: 'orders', lazy: async () => ({ Component: (await import('./account/lookup-page')).LookupPage }) },
  { path: 'orders/:id', lazy: async () => ({ Component: (await import('./order/order-page')).OrderPage }) },
  {
    path: 'reset-password',
    lazy: async () => ({ Component: (await import('./account/reset-page')).ResetPage }),
  },
  { path: '*', element: <NotFound /> },
];

wrapRequests(readingServerClock);
void start([{ element: <Shell />, children: [{ ErrorBoundary: Crash, children: pages }] }]);
