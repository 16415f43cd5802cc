import type { Actor } from '../platform/index.js';

/** What a role may do besides looking after its own account, carts, orders, files and addresses. */
export const PERMISSIONS = [
  /** Drafts, inactive and unlisted products, and whether a product is set up well. */
  'catalog.read_all',
  'catalog.write',
  /** Discounts, shipping methods and tax rates. */
  'terms.manage',
  /** The ledger, claims, blackouts and calendars' conflicts. */
  'stock.manage',
  /** A booking that has begun, at short notice, or outside a product's times, horizon, guests and restrictions. */
  'bookings.override_rules',
  /** Orders and bookings. */
  'orders.manage',
  'reports.read',
  /** Their accounts, and what hangs on those. */
  'customers.read',
  'users.manage',
  /** Everyone's files, and fetching one from a URL. */
  'files.manage',
  'addresses.manage',
  'links.manage',
  /** What hangs on records of the shop's other systems. */
  'outside_models.manage',
  'webhooks.manage',
  'calendars.manage',
  'mail.manage',
  /** No rate limit, upload quota or limit on held days. */
  'limits.exceed',
  /** Any route that is marked for admins and names no other permission. */
  'shop.administer',
] as const;
export type Permission = (typeof PERMISSIONS)[number];

export const ROLES = ['admin', 'staff', 'customer'] as const;
export type Role = (typeof ROLES)[number];

const GRANTED: Record<Role, readonly Permission[]> = {
  admin: PERMISSIONS,
  staff: [
    'catalog.read_all',
    'stock.manage',
    'bookings.override_rules',
    'orders.manage',
    'customers.read',
    'limits.exceed',
  ],
  customer: [],
};

export function permissionsOf(role: Role): readonly Permission[] {
  return GRANTED[role];
}

/** A guest has no permission. */
export function can(actor: Actor | null | undefined, permission: Permission): boolean {
  return actor ? GRANTED[roleOf(actor)].includes(permission) : false;
}

function roleOf({ isAdmin, isStaff }: Actor): Role {
  return isAdmin ? 'admin' : isStaff ? 'staff' : 'customer';
}

export function isForStaff(permission: Permission): boolean {
  return GRANTED.staff.includes(permission);
}

/** Staff see customers, and not each other or the admins. */
export function canSeeUser(actor: Actor, { role }: { role: Role }): boolean {
  return can(actor, role === 'customer' ? 'customers.read' : 'users.manage');
}

export function adminActor(id: string): Actor {
  return { id, isAdmin: true };
}

/** Commands and scripts act with an admin's rights, as no user. */
export const OPERATOR = adminActor('00000000-0000-0000-0000-000000000000');

export function userIdOf(actor: Actor | null | undefined): string | null {
  return !actor || actor === OPERATOR ? null : actor.id;
}
