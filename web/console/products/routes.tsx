import type { RouteObject } from 'react-router';
import { Requires } from '../session/requires';

const tabs: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./details/details-tab')).DetailsTab }) },
  {
    path: 'pictures',
    lazy: async () => ({ Component: (await import('./pictures/pictures-tab')).PicturesTab }),
  },
  { path: 'prices', lazy: async () => ({ Component: (await import('./prices/prices-tab')).PricesTab }) },
  {
    path: 'variants',
    lazy: async () => ({ Component: (await import('./variants/variants-tab')).VariantsTab }),
  },
  { path: 'rooms', lazy: async () => ({ Component: (await import('./rooms/rooms-tab')).RoomsTab }) },
  { path: 'stock', lazy: async () => ({ Component: (await import('./stock/stock-tab')).StockTab }) },
  { path: 'bundle', lazy: async () => ({ Component: (await import('./relations/bundle-tab')).BundleTab }) },
  { path: 'rates', lazy: async () => ({ Component: (await import('./rates/rates-tab')).RatesTab }) },
  { path: 'rules', lazy: async () => ({ Component: (await import('./rules/rules-tab')).RulesTab }) },
  { path: 'closed', lazy: async () => ({ Component: (await import('./rules/closed-tab')).ClosedTab }) },
  { path: 'fees', lazy: async () => ({ Component: (await import('./fees/fees-tab')).FeesTab }) },
  {
    path: 'channels',
    lazy: async () => ({ Component: (await import('./channels/channels-tab')).ChannelsTab }),
  },
  {
    path: 'related',
    lazy: async () => ({ Component: (await import('./relations/related-tab')).RelatedTab }),
  },
];

export const productsRoutes: RouteObject[] = [
  { index: true, lazy: async () => ({ Component: (await import('./list/products-page')).ProductsPage }) },
  {
    path: 'new',
    element: <Requires permission="catalog.write" />,
    children: [
      {
        index: true,
        lazy: async () => ({ Component: (await import('./new/new-product-page')).NewProductPage }),
      },
    ],
  },
  {
    path: ':id',
    lazy: async () => ({ Component: (await import('./editor/product-page')).ProductPage }),
    children: tabs,
  },
];
