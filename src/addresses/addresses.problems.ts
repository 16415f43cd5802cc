import { declareProblems } from '../platform/index.js';

export const ADDRESS_CODES = declareProblems({
  address_shared: [403, 'Another owner also has the address'],
  address_not_found: [404, 'No such address'],
  address_link_not_found: [404, 'No such address link'],
  address_assignment_not_found: [404, 'No such address assignment'],
  coordinates_missing: [422, 'The address has no coordinates'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    addresses: keyof typeof ADDRESS_CODES;
  }
}
