import { declareProblems } from '../platform/index.js';

export const MAIL_CODES = declareProblems({
  email_not_found: [404, 'No such mail'],
  template_not_found: [404, 'No such template'],
  mail_is_off: [409, 'Mail is not set up'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    mail: keyof typeof MAIL_CODES;
  }
}
