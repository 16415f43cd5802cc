import { Injectable, Logger } from '@nestjs/common';
import { AttachmentsService } from '../../attachments/index.js';
import { FileImporter, hasVariants, UploadSettings, urlSource } from '../../files/index.js';
import {
  Database,
  isProblem,
  type Lease,
  type OpenChannel,
  Outbox,
  Problem,
  type SendResult,
} from '../../platform/index.js';
import { noteFile, PICTURE_FETCHES, type PictureFetch } from './pictures.queries.js';

/** The outbox's channel for an import's pictures. One that fails is not tried again until its file is imported again. */
@Injectable()
export class PictureFetcher {
  readonly channel: OpenChannel;
  private readonly logger = new Logger(PictureFetcher.name);

  constructor(
    private readonly db: Database,
    private readonly files: FileImporter,
    private readonly attachments: AttachmentsService,
    settings: UploadSettings,
    outbox: Outbox,
  ) {
    this.channel = outbox.open<PictureFetch>({
      table: PICTURE_FETCHES,
      name: 'picture',
      noun: 'picture',
      timeoutSeconds: settings.FILES_URL_TIMEOUT_SECONDS,
      firstRetrySeconds: 0,
      retryHours: Infinity,
      retentionDays: 30,
      sweepCron: '41 * * * * *',
      send: (picture) => this.send(picture),
    });
  }

  private async send(picture: Lease & PictureFetch): Promise<SendResult> {
    try {
      const fileId = await this.fetch(picture);
      return {
        log: {},
        askedSeconds: 0,
        settle: () => this.db.query(noteFile, picture.id, fileId).then(() => 'accepted'),
      };
    } catch (err) {
      if (!isProblem(err)) this.logger.error('A picture could not be stored', { err });
      const error = isProblem(err) ? err.detail : "It could not be stored. The server's log says why.";
      return { log: { error }, askedSeconds: 0, settle: () => Promise.resolve('refused') };
    }
  }

  private fetch({ productId, url, altText, position, fileId }: PictureFetch): Promise<string> {
    const attach = async (id: string): Promise<string> => {
      await this.attachments.attach({ type: 'product', id: productId }, id, {
        as: 'gallery',
        order: position,
      });
      return id;
    };
    if (fileId) return attach(fileId);
    return this.files.import(urlSource(url), { visibility: 'public', alt_text: altText }, ({ file }) => {
      if (hasVariants(file)) return attach(file.id);
      throw new Problem(
        'url_unreachable',
        `It leads to ${file.type}, and not to a picture that can be shown.`,
      );
    });
  }
}
