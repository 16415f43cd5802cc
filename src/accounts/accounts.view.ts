import { z } from 'zod';
import { iso, Timestamp, Uuid } from '../platform/index.js';
import { PERMISSIONS, permissionsOf, ROLES } from './permissions.js';
import type { Token } from './token.entity.js';
import type { IssuedToken } from './tokens.service.js';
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

export const StaffNamesView = z.object({
  data: z.array(z.object({ id: Uuid, name: z.string().describe('With none, their email up to the @') })),
});
export type StaffNamesView = z.output<typeof StaffNamesView>;

export function staffNamesView(users: readonly User[]): StaffNamesView {
  return { data: users.map(({ id, name, email }) => ({ id, name: name ?? email.replace(/@.*/, '') })) };
}

export const SessionView = z.object({ authToken: z.string(), user: UserView }).meta({ id: 'Session' });
export type SessionView = z.output<typeof SessionView>;

export function sessionView({ authToken, user }: { authToken: string; user: User }): SessionView {
  return { authToken, user: userView(user) };
}

export const TokenView = z
  .object({
    id: Uuid,
    name: z.string().nullable(),
    is_current: z.boolean().describe('Whether this request was made with it'),
    expires_at: Timestamp,
    created_at: Timestamp,
  })
  .meta({ id: 'Token' });
export type TokenView = z.output<typeof TokenView>;

export function tokenView({ id, name, expiresAt, createdAt }: Token, currentId: string): TokenView {
  return { id, name, is_current: id === currentId, expires_at: iso(expiresAt), created_at: iso(createdAt) };
}

export const CreatedTokenView = z
  .object({ id: Uuid, authToken: z.string().describe('Shown only now'), expires_at: Timestamp })
  .meta({ id: 'CreatedToken' });
export type CreatedTokenView = z.output<typeof CreatedTokenView>;

export function createdTokenView({ id, authToken, expiresAt }: IssuedToken): CreatedTokenView {
  return { id, authToken, expires_at: iso(expiresAt) };
}
