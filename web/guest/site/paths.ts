import type { Schema } from '../../api/types';

const OWN_PATHS = ['assets', 'cart', 'checkout', 'orders', 'reset-password'];

/** A product whose slug is one of these pages' own paths goes by its id, and a variant by its master's. */
export function productPath({ id, slug, master_id: master }: Schema<'Product'>): string {
  return `/${master ?? (slug && !OWN_PATHS.includes(slug) ? encodeURIComponent(slug) : id)}`;
}

/** As in the order's `manage_url`. */
export function orderPath({ id, access_token: token = '' }: Schema<'Order'>): string {
  return `/orders/${id}#token=${token}`;
}

/** Whether an address that someone typed in is safe to link to. */
export function isWebUrl(url: string | null): url is string {
  return /^https?:\/\//i.test(url ?? '');
}
