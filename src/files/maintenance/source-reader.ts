import { Injectable } from '@nestjs/common';
import { createReadStream } from 'node:fs';
import { UploadSettings } from '../files.settings.js';
import { checksumOf } from '../pipeline/fingerprint.js';
import type { Stage, StagedFile } from '../pipeline/upload-pipeline.js';
import { uploadIncomplete } from '../pipeline/metered-writer.js';
import { RemoteFiles } from '../uploads/remote-files.js';
import type { ImportSource } from './import-sources.js';

/** Reads what an import names, from this machine or from a URL. */
@Injectable()
export class SourceReader {
  constructor(
    private readonly remote: RemoteFiles,
    private readonly settings: UploadSettings,
  ) {}

  stage({ location, isUrl, relativePath }: ImportSource, stage: Stage): Promise<StagedFile> {
    const rules = { maxSize: this.settings.FILES_MAX_RESUMABLE_SIZE_IN_BYTES, payer: null };
    return isUrl
      ? this.remote.fetch({ url: location }, (file) => stage(file, rules))
      : stage({ filename: relativePath, bytes: readLocal(location) }, rules);
  }

  /** Null for a URL, which would have to be fetched twice. */
  async checksumIfLocal({ location, isUrl }: ImportSource): Promise<string | null> {
    return isUrl ? null : checksumOf(readLocal(location));
  }
}

/** It opens the file only once someone reads, and so is there to hear that it can't be opened. */
async function* readLocal(path: string): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path);
  } catch (error) {
    throw uploadIncomplete(error);
  }
}
