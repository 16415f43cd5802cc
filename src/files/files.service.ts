import { Injectable } from '@nestjs/common';
import { lookup } from 'mime-types';
import type { z } from 'zod';
import { can } from '../accounts/index.js';
import {
  type Actor,
  camelCased,
  containing,
  Database,
  EventBus,
  ModelRegistry,
  type Page,
  paginate,
  Problem,
  Uuid,
  validate,
} from '../platform/index.js';
import { cleanName } from './content/file-name.js';
import { StoredFile } from './file.entity.js';
import { FileDeleted } from './file.events.js';
import { FileQuery, UpdateFileDto } from './files.dto.js';
import { mayManage } from './serving/file-access.js';
import { fileNotFound, ServedFiles } from './serving/served-files.js';
import { DeletionQueue } from './storage/deletion-queue.js';

/** Files that exist. `UploadsService` makes them. */
@Injectable()
export class FilesService {
  constructor(
    private readonly db: Database,
    private readonly served: ServedFiles,
    private readonly deletions: DeletionQueue,
    private readonly models: ModelRegistry,
    private readonly events: EventBus,
  ) {}

  /**
   * The file, for its owner or an admin. In a transaction it can't be deleted until that ends.
   * @internal
   */
  async getManaged(id: string, actor: Actor): Promise<StoredFile> {
    await this.models.keep([{ type: 'file', id }]);
    const file = await this.db.repository(StoredFile).findOneBy({ id });
    if (!file) throw fileNotFound(id);
    if (!mayManage(file, actor)) throw new Problem('forbidden', `The file ${id} is not yours.`);
    return file;
  }

  async list(query: z.input<typeof FileQuery>, actor: Actor): Promise<Page<StoredFile>> {
    const { type = [], q, visibility, owner_id, ...page } = validate(FileQuery, query);
    const files = this.db.repository(StoredFile).createQueryBuilder('f');
    if (!can(actor, 'files.manage')) files.andWhere({ ownerId: actor.id });
    if (owner_id) files.andWhere({ ownerId: owner_id });
    if (visibility) files.andWhere({ visibility });
    if (type.length > 0) {
      const patterns = type.map((pattern) => likeType(pattern));
      files.andWhere('(f.type LIKE ANY(:patterns) OR f.extension = ANY(:type))', { patterns, type });
    }
    if (q) {
      const matches = `concat_ws('.', f.name, f.extension) ILIKE :q OR f.title ILIKE :q OR f.altText ILIKE :q`;
      files.andWhere(`(${matches})`, { q: containing(q.normalize()) });
    }
    return paginate(files, page, 'newest first');
  }

  async update(fileId: string, given: z.input<typeof UpdateFileDto>, actor: Actor): Promise<StoredFile> {
    const id = validate(Uuid, fileId, 'id');
    const { name, ...details } = validate(UpdateFileDto, given);
    return this.db.transaction(async () => {
      await this.getManaged(id, actor);
      const changes = camelCased({ ...details, name: name && cleanName(name) });
      if (Object.keys(changes).length > 0) await this.db.repository(StoredFile).update({ id }, changes);
      await this.served.changed(id);
      return this.getManaged(id, actor);
    });
  }

  /** Returns whether there was such a file. */
  async delete(id: string): Promise<boolean> {
    return this.deleteUnless(validate(Uuid, id, 'id'), () => false);
  }

  /**
   * The row goes first, so a crash never leaves one without bytes. `isKept` is asked once nothing new can
   * refer to the file. Returns whether it was deleted.
   * @internal
   */
  async deleteUnless(id: string, isKept: () => boolean | Promise<boolean>): Promise<boolean> {
    const isDeleted = await this.db.transaction(async () => {
      const files = this.db.repository(StoredFile);
      const file = await files.findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
      if (!file || (await isKept())) return false;
      await files.delete({ id });
      await this.deletions.add([file.path]);
      await this.served.changed(id);
      await this.models.deleted('file', [id]);
      await this.events.emit(new FileDeleted(file));
      return true;
    });
    await this.deletions.settled();
    return isDeleted;
  }
}

function likeType(pattern: string): string {
  const type = /[/*]/.test(pattern) ? pattern : lookup(pattern) || `${pattern}/*`;
  return type.replaceAll('_', '\\_').replaceAll('*', '%');
}
