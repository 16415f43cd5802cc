import { Injectable } from '@nestjs/common';
import { buffer } from 'node:stream/consumers';
import { AccountsSettings } from '../accounts/index.js';
import { Doctor, errorMessage, type Finding, isProblem } from '../platform/index.js';
import { humanSize } from './content/human-size.js';
import { StorageSettings, UploadSettings } from './files.settings.js';
import { MeteredWriter } from './pipeline/metered-writer.js';
import { Storage } from './storage/storage.js';

const PROBE = Buffer.from('.');

/** Whether files can be stored, and strangers can't store theirs. */
@Injectable()
export class FileChecks {
  constructor(
    private readonly writer: MeteredWriter,
    private readonly storage: Storage,
    private readonly backend: StorageSettings,
    uploads: UploadSettings,
    accounts: AccountsSettings,
    doctor: Doctor,
  ) {
    doctor.add(() => openUploads(uploads, accounts));
    doctor.add(() => this.tryStorage());
  }

  /** The probe goes the way of an upload that is never committed, so it is cleared away whatever happens. */
  private async tryStorage(): Promise<Finding[]> {
    try {
      await this.writer.writing(async (write) => {
        const { key } = await write('probes', [PROBE], { payer: null });
        await buffer(this.storage.read(key));
      });
      return [];
    } catch (error) {
      if (!isProblem(error, 'storage_unavailable', 'storage_full', 'file_bytes_missing')) throw error;
      const message = `Storage isn't writable: ${errorMessage(error.cause ?? error)}`;
      const [setting, fix] =
        this.backend.FILES_BACKEND === 'S3'
          ? [
              'FILES_AWS_BUCKET_NAME',
              'Check FILES_AWS_BUCKET_NAME, the region and the endpoint, and that the AWS credentials may put, get and delete there.',
            ]
          : [
              'FILES_LOCAL_FILE_DIR',
              'Set FILES_LOCAL_FILE_DIR to a folder that this user may write to, on a disk with room.',
            ];
      return [{ code: 'storage_unwritable', severity: 'error', message, setting, fix }];
    }
  }
}

function* openUploads(
  uploads: UploadSettings,
  { ACCOUNT_REGISTRATION }: AccountsSettings,
): Iterable<Finding> {
  const { FILES_UPLOADERS, FILES_QUOTA_IN_BYTES } = uploads;
  if (ACCOUNT_REGISTRATION === 'closed' || FILES_UPLOADERS === 'staff' || FILES_QUOTA_IN_BYTES === 0) return;
  yield {
    code: 'uploads_open',
    severity: 'error',
    message: `Anyone can register, and then upload ${humanSize(FILES_QUOTA_IN_BYTES)} of public files for each account.`,
    setting: 'FILES_UPLOADERS',
    fix: 'Set FILES_UPLOADERS=staff. If customers must upload, set ACCOUNT_REGISTRATION=closed and make their accounts yourself.',
  };
}
