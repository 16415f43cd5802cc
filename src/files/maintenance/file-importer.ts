import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/index.js';
import { cleanName } from '../content/file-name.js';
import { StoredFile } from '../file.entity.js';
import type { FileDetailsDto } from '../files.dto.js';
import { UploadPipeline } from '../pipeline/upload-pipeline.js';
import type { ImportSource } from './import-sources.js';
import { SourceReader } from './source-reader.js';

export interface Imported {
  readonly file: StoredFile;
  readonly isNew: boolean;
}

/** Stores files with no owner. It knows one that it has stored before by its name, content and visibility. */
@Injectable()
export class FileImporter {
  constructor(
    private readonly db: Database,
    private readonly pipeline: UploadPipeline,
    private readonly sources: SourceReader,
  ) {}

  /** `use` runs in the transaction that finds or creates the file, so if it fails, no new file stays. */
  async import<Result>(
    source: ImportSource,
    details: FileDetailsDto,
    use: (imported: Imported) => Promise<Result>,
  ): Promise<Result> {
    const name = cleanName(source.relativePath).slice(0, 255).toWellFormed();
    // The visibility that was asked for then, so that a later change of it makes no second copy.
    const importedAs = `${details.visibility ?? 'public'}/${name}`;
    // A local file is cheaper to hash than to store and then throw away.
    const checksum = await this.sources.checksumIfLocal(source);
    const earlier = checksum === null ? null : await this.find(checksum, importedAs);
    if (earlier) return this.db.transaction(() => use({ file: earlier, isNew: false }));

    return this.pipeline.receiving(async (stage) => {
      const staged = await this.sources.stage(source, stage);
      return this.db.transaction(async () => {
        await this.db.lock(`import:${staged.checksum}`);
        const known = await this.find(staged.checksum, importedAs);
        const file = known ?? (await this.pipeline.commit(staged, details, { ownerId: null, importedAs }));
        return use({ file, isNew: !known });
      });
    });
  }

  private find(checksum: string, importedAs: string): Promise<StoredFile | null> {
    return this.db.repository(StoredFile).findOneBy({ checksum, importedAs });
  }
}
