import { declareProblems } from '../platform/index.js';

export const LINK_CODES = declareProblems({
  link_type_not_found: [404, 'No such link type'],
  link_type_name_taken: [409, 'Another link type has the name'],
  link_type_slug_taken: [409, 'Another link type has the slug'],
  link_type_in_use: [409, 'The link type has links'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    links: keyof typeof LINK_CODES;
  }
}
