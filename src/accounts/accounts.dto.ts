import { z } from 'zod';
import { Email, integerText, line, oneOf, PageQuery } from '../platform/index.js';
import { ROLES } from './permissions.js';

export const NewPassword = z.string().min(8).max(1024);
const GivenPassword = z.string().max(1024);
const Role = oneOf(ROLES);
export const TokenDays = integerText(1, 3650);

export const RegisterDto = z.strictObject({ email: Email, password: NewPassword, name: line().nullish() });
export type RegisterDto = z.output<typeof RegisterDto>;

export const NewUserDto = RegisterDto.extend({ role: Role.default('customer') });
export type NewUserDto = z.output<typeof NewUserDto>;

export const LoginDto = z.strictObject({ email: Email, password: GivenPassword });
export type LoginDto = z.output<typeof LoginDto>;

export const ChangePasswordDto = z.strictObject({ current_password: GivenPassword, password: NewPassword });
export type ChangePasswordDto = z.output<typeof ChangePasswordDto>;

export const PasswordResetDto = z.strictObject({ token: line(), password: NewPassword });
export type PasswordResetDto = z.output<typeof PasswordResetDto>;

export const UpdateUserDto = z
  .strictObject({ role: Role, disabled: z.boolean(), name: line().nullable() })
  .partial();
export type UpdateUserDto = z.output<typeof UpdateUserDto>;

export const UserQuery = PageQuery.extend({
  role: Role.optional(),
  q: z.string().trim().max(255).optional(),
});
export type UserQuery = z.output<typeof UserQuery>;

export const NewTokenDto = z.strictObject({ name: line().nullish(), days: TokenDays.optional() });

export const NamedTokenDto = z.strictObject({
  name: line().describe('What it is for'),
  days: TokenDays.optional().describe('How long it lasts. TOKEN_LIFETIME_DAYS, if not given'),
  current_password: GivenPassword,
});
export type NamedTokenDto = z.output<typeof NamedTokenDto>;
