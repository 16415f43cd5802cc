import { Injectable } from '@nestjs/common';
import { noSuchUser } from '../accounts/index.js';
import { type Actor, Database, isProblem, statement, violatedConstraint } from '../platform/index.js';
import { FilesService } from './files.service.js';
import { FileAccess } from './serving/file-access.js';
import type { Signed } from './serving/url-signer.js';

const insertGrant = statement<[fileId: string, userId: string]>(
  'INSERT INTO file_grants (file_id, user_id) VALUES ($1, $2) ON CONFLICT DO NOTHING',
);

const deleteGrant = statement<[fileId: string, userId: string]>(
  'DELETE FROM file_grants WHERE file_id = $1 AND user_id = $2',
);

/** Who may read a private file, besides its owner and admins. */
@Injectable()
export class GrantsService {
  constructor(
    private readonly db: Database,
    private readonly files: FilesService,
    private readonly access: FileAccess,
  ) {}

  /** What a temporary URL of the caller's stands for. A grantee's is good for no longer than the grant. */
  async signable(fileId: string, actor: Actor): Promise<Signed> {
    try {
      return { fileId: (await this.files.getManaged(fileId, actor)).id };
    } catch (error) {
      if (!isProblem(error, 'forbidden') || !(await this.access.isGranted(fileId, actor.id))) throw error;
      return { fileId, granteeId: actor.id };
    }
  }

  grant(fileId: string, userId: string, actor: Actor): Promise<void> {
    return this.db.transaction(async () => {
      await this.files.getManaged(fileId, actor);
      await this.db.query(insertGrant, fileId, userId).catch((error: unknown) => {
        if (violatedConstraint(error) !== 'file_grants_user_exists') throw error;
        throw noSuchUser(userId);
      });
    });
  }

  async revoke(fileId: string, userId: string, actor: Actor): Promise<void> {
    await this.files.getManaged(fileId, actor);
    await this.db.query(deleteGrant, fileId, userId);
  }
}
