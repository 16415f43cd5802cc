import { Injectable } from '@nestjs/common';
import { invalid } from '../../platform/index.js';
import { parseFileName } from '../content/file-name.js';
import { checksumOf } from '../pipeline/fingerprint.js';
import { UploadPipeline } from '../pipeline/upload-pipeline.js';
import { assetKey } from '../storage/asset-key.js';
import { Storage } from '../storage/storage.js';
import type { ImportSource } from './import-sources.js';
import { SourceReader } from './source-reader.js';

/** Stores the warehouse's assets. They pass the same rules as any upload, but get no record. */
@Injectable()
export class AssetImporter {
  constructor(
    private readonly pipeline: UploadPipeline,
    private readonly sources: SourceReader,
    private readonly storage: Storage,
  ) {}

  /** It replaces an asset whose content differs. Returns the asset's identifier in the warehouse. */
  import(source: ImportSource, folder = ''): Promise<{ path: string; isNew: boolean }> {
    return this.pipeline.receiving(async (stage) => {
      const staged = await this.sources.stage(source, stage);
      // An asset's type is read from its extension, so one that has none gets its content's.
      const { relativePath } = source;
      const name =
        parseFileName(relativePath).extension || !staged.extension
          ? relativePath
          : `${relativePath}.${staged.extension}`;
      const path = [...folder.split('/').filter(Boolean), name].join('/').normalize();
      const key = assetKey(path);
      if (key === null) throw invalid(path, 'must be a path of plain names, none of which starts with a dot');
      const isNew = (await this.storedChecksum(key)) !== staged.checksum;
      if (isNew) await this.storage.put(key, this.storage.read(staged.path));
      return { path, isNew };
    });
  }

  private async storedChecksum(key: string): Promise<string | null> {
    const stored = await this.storage.open(key);
    return stored && checksumOf(stored.stream);
  }
}
