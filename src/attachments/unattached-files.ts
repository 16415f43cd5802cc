import { Injectable } from '@nestjs/common';
import { FilesService } from '../files/index.js';
import { Database } from '../platform/index.js';
import { Attachment } from './attachment.entity.js';
import { findUnattached, type UnattachedFile } from './attachments.queries.js';

/** Files that are attached to nothing. A URL may still be in use elsewhere, so only an operator deletes them. */
@Injectable()
export class UnattachedFiles {
  constructor(
    private readonly db: Database,
    private readonly files: FilesService,
  ) {}

  olderThan(days: number): Promise<UnattachedFile[]> {
    return this.db.query(findUnattached, days);
  }

  /** False if the file has been attached or deleted since it was found. */
  delete(fileId: string): Promise<boolean> {
    return this.files.delete(fileId, () => this.db.repository(Attachment).existsBy({ fileId }));
  }
}
