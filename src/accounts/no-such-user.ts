import { Problem } from '../platform/index.js';

export function noSuchUser(id: string): Problem {
  return new Problem('user_not_found', `There is no user ${id}.`);
}
