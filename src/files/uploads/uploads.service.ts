import { Injectable } from '@nestjs/common';
import { Readable } from 'node:stream';
import type { z } from 'zod';
import { noSuchUser } from '../../accounts/index.js';
import { type Actor, Checkpoint, invalid, validate, violatedConstraint } from '../../platform/index.js';
import type { StoredFile } from '../file.entity.js';
import { type FileDetailsDto, FromUrlDto, NewFileDto } from '../files.dto.js';
import { FilesService } from '../files.service.js';
import { UploadSettings } from '../files.settings.js';
import { UploadPipeline, type StagedFile } from '../pipeline/upload-pipeline.js';
import type { Bytes } from '../storage/storage.js';
import { RemoteFiles } from './remote-files.js';

export interface NewFile extends z.input<typeof NewFileDto> {
  /** Text is stored as UTF-8. */
  contents: string | Uint8Array | AsyncIterable<Uint8Array>;
}

/** Makes files of bytes that the server holds or fetches. Call it outside a transaction. */
@Injectable()
export class UploadsService {
  constructor(
    private readonly pipeline: UploadPipeline,
    private readonly remote: RemoteFiles,
    private readonly settings: UploadSettings,
    private readonly files: FilesService,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** Up to the size of a resumable upload, and past any quota. */
  async store({ contents, ...given }: NewFile): Promise<StoredFile> {
    const bytes = bytesOf(contents);
    const { filename, ownerId = null, ...details } = validate(NewFileDto, given);
    const rules = { maxSize: this.settings.FILES_MAX_RESUMABLE_SIZE_IN_BYTES, payer: null };
    return this.pipeline.receiving(async (stage) =>
      this.commit(await stage({ filename, bytes }, rules), details, ownerId),
    );
  }

  async fromUrl(given: z.input<typeof FromUrlDto>, uploader: Actor): Promise<StoredFile> {
    const source = validate(FromUrlDto, given);
    if (this.checkpoint.earlier) return this.files.getManaged(this.checkpoint.earlier, uploader);
    return this.pipeline.receiving(async (stage) => {
      const staged = await this.remote.fetch(source, (file) => stage(file, { payer: uploader }));
      return this.commit(staged, source, uploader.id);
    });
  }

  private commit(staged: StagedFile, details: FileDetailsDto, ownerId: string | null): Promise<StoredFile> {
    return this.pipeline.commit(staged, details, { ownerId }).catch((error: unknown) => {
      if (violatedConstraint(error) !== 'files_owner_exists') throw error;
      throw noSuchUser(String(ownerId));
    });
  }
}

function bytesOf(contents: NewFile['contents']): Bytes {
  if (typeof contents === 'string') return [Buffer.from(contents)];
  if (contents instanceof Uint8Array) return asBuffers([contents]);
  if (!(Symbol.asyncIterator in Object(contents))) {
    throw invalid('contents', 'must be text, a buffer or a stream');
  }
  // A stream that fails before it is read would end the process. Reading it still throws the error.
  if (contents instanceof Readable) contents.on('error', () => undefined);
  return asBuffers(contents);
}

async function* asBuffers(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    // A stream that was opened with an encoding has already changed the bytes.
    if (!(chunk instanceof Uint8Array)) throw invalid('contents', 'must be a stream of bytes');
    yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  }
}
