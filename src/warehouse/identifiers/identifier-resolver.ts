import { Injectable } from '@nestjs/common';
import {
  assetKey,
  contentInStorage,
  contentOfFile,
  parseFileName,
  type ServedFile,
  ServedFiles,
  Storage,
  typeOfExtension,
} from '../../files/index.js';
import { AppKey, isUuid } from '../../platform/index.js';
import type { Original } from '../original.js';
import { chooseAsset } from './asset-choice.js';
import { decryptLaravelId } from './laravel-id.js';

/** Reads an identifier in each of the four ways, in turn. Only an asset is found without a record. */
@Injectable()
export class IdentifierResolver {
  constructor(
    private readonly files: ServedFiles,
    private readonly storage: Storage,
    private readonly appKey: AppKey,
  ) {}

  async resolve(identifier: string): Promise<Original | undefined> {
    const id = isUuid(identifier)
      ? identifier.toLowerCase()
      : decryptLaravelId(identifier, this.appKey.bytes);
    const path = identifier.replace(/^\/+|\/$/g, '');
    const bare = path.replace(/^storage\//, '');
    return (
      (id ? await this.file(id) : undefined) ??
      (await this.asset(path)) ??
      (await this.atPath(bare)) ??
      (bare === path ? undefined : this.asset(bare))
    );
  }

  async file(id: string): Promise<Original | undefined> {
    return this.originalOf(await this.files.byId(id));
  }

  private async asset(path: string): Promise<Original | undefined> {
    const wanted = assetKey(path);
    const asset = wanted === null ? undefined : chooseAsset(wanted, await this.storage.list(wanted));
    if (!asset) return undefined;
    const { key, size, modifiedAt, version } = asset;
    const name = parseFileName(key);
    const facts = { type: typeOfExtension(name.extension), size, modifiedAt, etag: version };
    return { ...name, key, content: contentInStorage(this.storage, key, facts), file: null };
  }

  private async atPath(path: string): Promise<Original | undefined> {
    if (path.includes('\0')) return undefined;
    return this.originalOf(await this.files.byPath(path));
  }

  private originalOf(file: ServedFile | undefined): Original | undefined {
    if (!file) return undefined;
    const { name, extension, path } = file;
    return { name, extension, key: path, content: contentOfFile(this.storage, file), file };
  }
}
