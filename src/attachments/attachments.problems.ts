import { declareProblems } from '../platform/index.js';

export const ATTACHMENT_CODES = declareProblems({
  attachment_not_found: [404, 'No such attachment'],
  attachment_exists: [409, 'The file is already attached in that role'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    attachments: keyof typeof ATTACHMENT_CODES;
  }
}
