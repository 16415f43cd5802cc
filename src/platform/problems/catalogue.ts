import { accountCodes } from './codes/accounts.js';
import { addressCodes } from './codes/addresses.js';
import { catalogCodes } from './codes/catalog.js';
import { fileCodes } from './codes/files.js';
import { importCodes } from './codes/import.js';
import { linkCodes } from './codes/links.js';
import { orderCodes } from './codes/orders.js';
import { platformCodes } from './codes/platform.js';
import { stockCodes } from './codes/stock.js';

/** Every error that the API can answer with. Programs match on the codes, so none is ever renamed. */
export const PROBLEMS = {
  ...platformCodes,
  ...accountCodes,
  ...fileCodes,
  ...addressCodes,
  ...linkCodes,
  ...catalogCodes,
  ...importCodes,
  ...stockCodes,
  ...orderCodes,
} satisfies Record<string, readonly [status: number, title: string]>;

export type ProblemCode = keyof typeof PROBLEMS;
