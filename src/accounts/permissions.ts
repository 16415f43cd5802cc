import type { Actor } from '../platform/index.js';

/** What a role may do besides looking after its own account, carts, orders, files and addresses. */
export const PERMISSIONS = [
  /** Drafts, inactive and unlisted products, and whether a product is set up well. */
  'catalog.read_all',
  'catalog.write',
  /** Discounts, shipping methods and tax rates. */
  'terms.manage',
  /** The ledger, claims and blackouts. */
  'stock.manage',
  /** A booking that has begun, or at short notice. */
  'bookings.override_rules',
  'orders.manage',
  'users.manage',
  /** Everyone's files, and fetching one from a URL. */
  'files.manage',
  'addresses.manage',
  'links.manage',
  /** What hangs on records of the shop's other systems. */
  'outside_models.manage',
  'webhooks.manage',
  /** No rate limit, upload quota or limit on held days. */
  'limits.exceed',
  /** Any route that is marked for admins and names no other permission. */
  'shop.administer',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

export const ROLES = ['admin', 'customer'] as const;
export type Role = (typeof ROLES)[number];

const GRANTED: Record<Role, readonly Permission[]> = {
  admin: PERMISSIONS,
  customer: [],
};

/** A guest has no permission. */
export function can(actor: Actor | null | undefined, permission: Permission): boolean {
  return actor ? GRANTED[actor.isAdmin ? 'admin' : 'customer'].includes(permission) : false;
}

export function adminActor(id: string): Actor {
  return { id, isAdmin: true };
}
