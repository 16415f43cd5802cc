import { z } from 'zod';
import { Email, integerText, settingsGroup } from '../platform/index.js';
import { NewPassword } from './accounts.dto.js';

export const TokenDays = integerText(1, 3650);

export class AccountsSettings extends settingsGroup(
  z.object({
    ADMIN_EMAIL: Email.default('admin@example.com'),
    ADMIN_PASSWORD: NewPassword.optional(),
    TOKEN_LIFETIME_DAYS: TokenDays.default(30),
  }),
) {}
