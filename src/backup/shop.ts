import type { Storage } from '../files/index.js';
import type { Schema } from '../platform/index.js';

/** Where a shop keeps things. Neither a backup nor a restore starts the application. */
export interface Shop {
  readonly url: string;
  readonly schema: Schema;
  readonly storage: Storage;
}

/** It counts up once for the rows, and once for the files. */
export type ReportProgress = (done: number, total: number) => void;
