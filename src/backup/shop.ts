import type { Storage } from '../files/index.js';
import type { Schema } from '../platform/index.js';

/** Where a shop keeps things. Neither a backup nor a restore starts the application. */
export interface Shop {
  readonly url: string;
  readonly schema: Schema;
  readonly storage: Storage;
}
