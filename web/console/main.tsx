import { api, wrapRequests } from '../api/client';
import { toFilesUrl } from '../api/files-url';
import { Crash } from '../ui/failure';
import { start } from '../ui/start';
import { customersRoutes } from './customers/routes';
import { filesRoutes } from './files/routes';
import { importRoutes } from './import/routes';
import { ordersRoutes } from './orders/routes';
import { productsRoutes } from './products/routes';
import { reportsRoutes } from './reports/routes';
import { Gate } from './session/gate';
import { Requires } from './session/requires';
import { withSession } from './session/session';
import { settingsRoutes } from './settings/routes';
import { NotFound } from './shell/not-found';
import { Shell } from './shell/shell';
import { timelineRoutes } from './timeline/routes';
import { todayRoutes } from './today/routes';

const screens = [
  {
    element: <Requires permission="orders.manage" />,
    children: [
      ...todayRoutes,
      { path: 'timeline', children: timelineRoutes },
      { path: 'orders', children: ordersRoutes },
      { path: 'orders/import', children: importRoutes('bookings') },
    ],
  },
  { path: 'products', element: <Requires permission="catalog.read_all" />, children: productsRoutes },
  {
    path: 'products/import',
    element: <Requires permission="catalog.write" />,
    children: importRoutes('products'),
  },
  { path: 'customers', element: <Requires permission="customers.read" />, children: customersRoutes },
  { path: 'files', element: <Requires permission="files.manage" />, children: filesRoutes },
  { path: 'reports', element: <Requires permission="reports.read" />, children: reportsRoutes },
  { path: 'settings', children: settingsRoutes },
  { path: '*', element: <NotFound /> },
];

api.use(toFilesUrl);
wrapRequests(withSession);
void start([
  {
    element: (
      <Gate>
        <Shell />
      </Gate>
    ),
    children: [{ ErrorBoundary: Crash, children: screens }],
  },
]);
