import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import { PERMISSIONS, permissionsOf, ROLES } from './permissions.js';
import type { Token } from './token.entity.js';
import type { User } from './user.entity.js';

export const UserView = z
  .object({
    id: Uuid,
    email: z.string(),
    name: z.string().nullable(),
    role: z.enum(ROLES),
    disabled: z.boolean(),
    created_at: Timestamp,
  })
  .meta({ id: 'User' });
export type UserView = z.output<typeof UserView>;

export function userView({ id, email, name, role, disabled, createdAt }: User): UserView {
  return { id, email, name, role, disabled, created_at: iso(createdAt) };
}

export const AccountView = UserView.extend({ permissions: z.array(z.enum(PERMISSIONS)) }).meta({
  id: 'Account',
});
export type AccountView = z.output<typeof AccountView>;

export function accountView(user: User): AccountView {
  return { ...userView(user), permissions: [...permissionsOf(user.role)] };
}

export const SessionView = z.object({ authToken: z.string(), user: UserView }).meta({ id: 'Session' });
export type SessionView = z.output<typeof SessionView>;

export function sessionView({ authToken, user }: { authToken: string; user: User }): SessionView {
  return { authToken, user: userView(user) };
}

export const TokenView = z
  .object({ id: Uuid, name: z.string().nullable(), expires_at: Timestamp, created_at: Timestamp })
  .meta({ id: 'Token' });
export type TokenView = z.output<typeof TokenView>;

export function tokenView({ id, name, expiresAt, createdAt }: Token): TokenView {
  return { id, name, expires_at: iso(expiresAt), created_at: iso(createdAt) };
}
