import { declareProblems } from '../platform/index.js';

export const ACCOUNT_CODES = declareProblems({
  invalid_credentials: [401, 'Wrong email or password'],
  registration_closed: [403, 'Registration is closed'],
  user_not_found: [404, 'No such user'],
  token_not_found: [404, 'No such token'],
  email_taken: [409, 'The email is already registered'],
  last_admin: [409, 'The last admin must stay'],
  invalid_reset_token: [422, 'The reset link is not valid'],
  too_many_attempts: [429, 'Too many failed attempts'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    accounts: keyof typeof ACCOUNT_CODES;
  }
}
