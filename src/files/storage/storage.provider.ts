import type { FactoryProvider } from '@nestjs/common';
import path from 'node:path';
import { PlatformSettings } from '../../platform/index.js';
import { StorageSettings, UploadSettings } from '../files.settings.js';
import { LocalStorage } from './local-storage.js';
import { Storage } from './storage.js';

/** The only place that knows which backend is in use. */
export async function openStorage(
  settings: StorageSettings,
  uploads: UploadSettings,
  { DATA_DIR }: PlatformSettings,
): Promise<Storage> {
  if (settings.FILES_BACKEND === 'LOCAL') {
    return new LocalStorage(path.resolve(settings.FILES_LOCAL_FILE_DIR ?? path.join(DATA_DIR, 'files')));
  }
  const { S3Storage } = await import('./s3-storage.js');
  return new S3Storage({
    bucket: settings.FILES_AWS_BUCKET_NAME ?? '',
    region: settings.FILES_AWS_REGION,
    endpoint: settings.FILES_AWS_ENDPOINT,
    idleTimeoutMs: uploads.FILES_IDLE_TIMEOUT_SECONDS * 1000,
    maxObjectSize: Math.max(uploads.FILES_MAX_SIZE_IN_BYTES, uploads.FILES_MAX_RESUMABLE_SIZE_IN_BYTES),
  });
}

export const storageProvider: FactoryProvider<Storage> = {
  provide: Storage,
  inject: [StorageSettings, UploadSettings, PlatformSettings],
  useFactory: openStorage,
};
