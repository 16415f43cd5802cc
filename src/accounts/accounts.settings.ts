import { z } from 'zod';
import { Email, oneOf, settingsGroup } from '../platform/index.js';
import { NewPassword, TokenDays } from './accounts.dto.js';

export class AccountsSettings extends settingsGroup(
  z.object({
    ADMIN_EMAIL: Email.default('admin@example.com'),
    ADMIN_PASSWORD: NewPassword.optional(),
    TOKEN_LIFETIME_DAYS: TokenDays.default(30),
    ACCOUNT_REGISTRATION: oneOf(['open', 'closed']).default('open'),
  }),
) {}
