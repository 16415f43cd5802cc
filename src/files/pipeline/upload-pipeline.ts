import { Injectable } from '@nestjs/common';
import { Checkpoint, Database, EventBus } from '../../platform/index.js';
import { isRaster } from '../content/content-type.js';
import { parseFileName } from '../content/file-name.js';
import type { Dimensions } from '../content/images.js';
import { StoredFile } from '../file.entity.js';
import { FileCreated } from '../file.events.js';
import type { FileDetailsDto } from '../files.dto.js';
import type { Bytes } from '../storage/storage.js';
import { DiskReserve } from './disk-reserve.js';
import { Fingerprint } from './fingerprint.js';
import { type Expected, ContentInspector } from './content-inspector.js';
import { type Allowance, isFromCustomer, MeteredWriter, type Write } from './metered-writer.js';

export interface IncomingFile {
  readonly filename: string;
  readonly bytes: Bytes;
}

export interface UploadRules extends Allowance {
  readonly expected?: Expected;
}

/** A file that is in storage and has passed every rule, but has no row yet. */
export type StagedFile = Pick<
  StoredFile,
  'path' | 'size' | 'checksum' | 'name' | 'extension' | 'type' | 'width' | 'height'
>;

export type Stage = (file: IncomingFile, rules: UploadRules) => Promise<StagedFile>;

export type Origin = Pick<StoredFile, 'ownerId'> & Partial<Pick<StoredFile, 'id' | 'importedAs'>>;

/** Every way in ends here, so limits, quota, type rules and scanning have one home. */
@Injectable()
export class UploadPipeline {
  constructor(
    private readonly db: Database,
    private readonly writer: MeteredWriter,
    private readonly inspector: ContentInspector,
    private readonly disk: DiskReserve,
    private readonly events: EventBus,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** `work` stages files outside any transaction, and then commits them. Those that it doesn't are deleted. */
  receiving<Result>(work: (stage: Stage) => Promise<Result>): Promise<Result> {
    return this.writer.writing((write) => work((file, rules) => this.stage(write, file, rules)));
  }

  commit(staged: StagedFile, details: FileDetailsDto, origin: Origin): Promise<StoredFile> {
    const { visibility = 'public', title = null, alt_text: altText = null } = details;
    return this.db.transaction(async () => {
      await this.writer.keep(staged.path);
      const files = this.db.repository(StoredFile);
      const file = files.create({ ...staged, visibility, title, altText, downloadCount: 0, ...origin });
      await files.insert(file);
      await this.checkpoint.save(file.id);
      await this.events.emit(new FileCreated(file));
      return file;
    });
  }

  private async stage(
    write: Write,
    { filename, bytes }: IncomingFile,
    rules: UploadRules,
  ): Promise<StagedFile> {
    const { expected = 'anything' } = rules;
    const { name, extension } = parseFileName(filename);
    const fingerprint = new Fingerprint(extension, (content) =>
      this.inspector.requireType(content, expected),
    );
    const day = new Date().toISOString().slice(0, 10).replaceAll('-', '/');
    const { key, size } = await write(`files/${day}`, fingerprint.watch(bytes), rules);
    const content = await fingerprint.result();
    await this.inspector.scan(key);
    const measure = (): Promise<Dimensions | null> => this.inspector.measure(key, content.type, expected);
    const needsRoom = isFromCustomer(rules) && isRaster(content.type);
    const { width = null, height = null } =
      (await (needsRoom ? this.disk.allowingCopy(size, measure) : measure())) ?? {};
    return { path: key, size, name, ...content, width, height };
  }
}
