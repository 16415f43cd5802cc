import { Injectable } from '@nestjs/common';
import { FilesService } from '../files/index.js';
import { Database, type ReportProgress } from '../platform/index.js';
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

  /** Returns those that it deleted, which leaves out any that have been attached since they were found. */
  async delete(found: UnattachedFile[], report: ReportProgress): Promise<UnattachedFile[]> {
    const deleted = [];
    for (const [index, file] of found.entries()) {
      const isAttached = (): Promise<boolean> => this.db.repository(Attachment).existsBy({ fileId: file.id });
      if (await this.files.deleteUnless(file.id, isAttached)) deleted.push(file);
      report(index + 1, found.length);
    }
    return deleted;
  }
}
