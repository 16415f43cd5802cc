import { declareProblems } from '../platform/index.js';

export const WEBHOOK_CODES = declareProblems({
  webhook_not_found: [404, 'No such webhook'],
  delivery_not_found: [404, 'No such delivery'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    webhooks: keyof typeof WEBHOOK_CODES;
  }
}
