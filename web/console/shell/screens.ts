import {
  CalendarRange,
  ChartColumn,
  FolderOpen,
  type LucideIcon,
  Package,
  ReceiptText,
  Settings,
  Sun,
  Users,
} from 'lucide-react';
import { type Permission, useCan } from '../session/account';

export interface Screen {
  to: string;
  label: string;
  icon: LucideIcon;
  permission?: Permission;
}

const SCREENS: Screen[] = [
  { to: '/', label: 'Today', icon: Sun, permission: 'orders.manage' },
  { to: '/timeline', label: 'Timeline', icon: CalendarRange, permission: 'orders.manage' },
  { to: '/orders', label: 'Orders', icon: ReceiptText, permission: 'orders.manage' },
  { to: '/products', label: 'Products', icon: Package, permission: 'catalog.read_all' },
  { to: '/customers', label: 'Customers', icon: Users, permission: 'customers.read' },
  { to: '/files', label: 'Files', icon: FolderOpen, permission: 'files.manage' },
  { to: '/reports', label: 'Reports', icon: ChartColumn, permission: 'reports.read' },
  { to: '/settings', label: 'Settings', icon: Settings },
];

/** The screens that whoever is logged in may use. */
export function useScreens(): Screen[] {
  const can = useCan();
  return SCREENS.filter(({ permission }) => !permission || can(permission));
}
