import { labelOf } from '../../../format/words';
import type { Permission } from '../../session/account';
import { roomWordOf } from '../parts/kinds';
import type { Product } from '../parts/product';

export interface Tab {
  path: string;
  label: string;
}

/** The subjects that this product has, and that this user may see. */
export function tabsOf(product: Product, can: (permission: Permission) => boolean): Tab[] {
  const { type, stock, is_bundle: isBundle } = product;
  const isBooked = product.booking !== null;
  const isSoldHere = type !== 'grouped' && type !== 'external';
  const canBecomeBundle = (type === 'simple' || type === 'booking') && stock === 0 && can('catalog.write');
  const tabs: [path: string, label: string, isShown: boolean][] = [
    ['', 'Details', true],
    ['rooms', labelOf(`${roomWordOf(product)}s`), type === 'pool'],
    ['variants', 'Variants', type === 'variable'],
    ['pictures', 'Pictures', true],
    ['prices', 'Prices', true],
    ['rates', 'Seasonal rates', isBooked],
    ['stock', 'Stock', stock !== null && can('stock.manage')],
    ['bundle', 'Bundle', isBundle || canBecomeBundle],
    ['rules', 'Booking rules', isBooked],
    ['closed', 'Closed dates', isBooked],
    ['fees', 'Fees', isSoldHere],
    ['channels', 'Channels', isBooked && can('calendars.manage')],
    ['related', 'Related', true],
  ];
  return tabs.filter(([, , isShown]) => isShown).map(([path, label]) => ({ path, label }));
}
