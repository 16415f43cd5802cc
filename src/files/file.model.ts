import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { type Actor, Database, type ModelRecord, ModelRegistry, type ModelType } from '../platform/index.js';
import { StoredFile } from './file.entity.js';
import { FileAccess, mayManage } from './serving/file-access.js';

/** What hangs on a file is for its owner and for admins. */
@Injectable()
export class FileModel implements ModelType {
  readonly table = 'files';

  constructor(
    private readonly db: Database,
    private readonly access: FileAccess,
    registry: ModelRegistry,
  ) {
    registry.register('file', this);
  }

  async load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const files = await this.db.repository(StoredFile).findBy({ id: In(ids) });
    return files.map((file) => {
      const { id, name, extension, type, size } = file;
      const allowed = mayManage(file, actor);
      return {
        id,
        summary: { id, name, extension, type, size },
        canRead: allowed,
        canChange: allowed,
        isPublic: !this.access.isPrivate(file),
      };
    });
  }
}
