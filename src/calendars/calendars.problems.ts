import { declareProblems } from '../platform/index.js';

export const CALENDAR_CODES = declareProblems({
  calendar_not_found: [404, 'No such calendar'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    calendars: keyof typeof CALENDAR_CODES;
  }
}
