import type { Content, FileName, ServedFile } from '../files/index.js';

/** What an identifier stands for: a file, or an asset. */
export interface Original extends FileName {
  readonly key: string;
  readonly content: Content;
  /** Null for an asset. */
  readonly file: ServedFile | null;
}
