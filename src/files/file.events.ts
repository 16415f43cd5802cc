import type { StoredFile } from './file.entity.js';

/** Emitted in the transaction that writes the row. `FileViews.of(file)` makes a payload of it. */
export class FileCreated {
  constructor(readonly file: StoredFile) {}
}

/** Emitted in the transaction that deletes the row, with the file as it was. */
export class FileDeleted {
  constructor(readonly file: StoredFile) {}
}
