import { Injectable } from '@nestjs/common';
import { can } from '../../accounts/index.js';
import { type Actor, Database, Problem, statement } from '../../platform/index.js';
import type { StoredFile } from '../file.entity.js';
import type { SignatureQuery } from '../files.dto.js';
import { ServingSettings } from '../files.settings.js';
import { UNCACHED } from './send-content.js';
import { UrlSigner } from './url-signer.js';

type Guarded = Pick<StoredFile, 'id' | 'ownerId' | 'visibility'>;

const findGrant = statement<[fileId: string, userId: string], object>(
  'SELECT FROM file_grants WHERE file_id = $1 AND user_id = $2',
);

export function mayManage(file: Pick<StoredFile, 'ownerId'>, actor: Actor | null): boolean {
  return actor !== null && (can(actor, 'files.manage') || actor.id === file.ownerId);
}

/** Who may read which file. Every route that serves bytes or lists others' files asks here. */
@Injectable()
export class FileAccess {
  constructor(
    private readonly db: Database,
    private readonly settings: ServingSettings,
    private readonly signer: UrlSigner,
  ) {}

  isPrivate(file: Pick<StoredFile, 'visibility'>): boolean {
    return this.settings.FILES_ACCESS_CONTROL || file.visibility === 'private';
  }

  /** Whether a guest may fetch it. */
  isOpen(file: Pick<StoredFile, 'visibility'>): boolean {
    return !this.isPrivate(file) && !this.settings.WAREHOUSE_REQUIRE_LOGIN;
  }

  async requireReader(file: Guarded, actor: Actor | null, query: SignatureQuery): Promise<void> {
    if (query.signature !== undefined) {
      const { granteeId } = this.signer.verify(file.id, query);
      if (!granteeId || (await this.isGranted(file.id, granteeId))) return;
      throw new Problem('signature_expired', 'The grant behind the temporary URL has been taken back.');
    }
    this.requireLogin(actor);
    if (!this.isPrivate(file) || mayManage(file, actor)) return;
    if (actor && (await this.isGranted(file.id, actor.id))) return;
    const detail = "The file is private. It takes its owner's token, a grant or a temporary URL.";
    throw new Problem('file_private', detail);
  }

  async isGranted(fileId: string, userId: string): Promise<boolean> {
    return (await this.db.first(findGrant, fileId, userId)) !== undefined;
  }

  /** Refuses guests, if the shop serves nothing to them. */
  requireLogin(actor: Actor | null): void {
    if (actor || !this.settings.WAREHOUSE_REQUIRE_LOGIN) return;
    throw new Problem('token_required', 'Files are served only with a token or a temporary URL.');
  }

  /** The same rule as an SQL condition on the files at `alias`, with its named parameters. */
  readableBy(actor: Actor | null, alias: string): [condition: string, parameters: Record<string, unknown>] {
    if (can(actor, 'files.manage')) return ['true', {}];
    const isPublic = this.settings.FILES_ACCESS_CONTROL ? 'false' : `${alias}.visibility = 'public'`;
    const isGranted = `EXISTS (SELECT FROM file_grants g WHERE g.file_id = ${alias}.id AND g.user_id = :reader)`;
    return [`(${isPublic} OR ${alias}.owner_id = :reader OR ${isGranted})`, { reader: actor?.id ?? null }];
  }

  /** `file` is null for what has no record and no access rule. */
  cacheControl(file: Pick<StoredFile, 'visibility'> | null): string {
    const isShared = file ? this.isOpen(file) : !this.settings.WAREHOUSE_REQUIRE_LOGIN;
    return isShared ? `public, max-age=${this.settings.WAREHOUSE_CACHE_SECONDS}` : UNCACHED;
  }
}
