import { Problem } from '../../platform/index.js';
import { humanSize } from '../content/human-size.js';
import type { UploadSettings } from '../files.settings.js';

/** However it is set up, clamd calls a larger file clean without reading it. */
const MAX_SCANNED_BYTES = 2 ** 31 - 3;

/** `maxSize`, unless the malware scanner takes less. */
export function sizeLimit(maxSize: number, { FILES_CLAMD_URL }: UploadSettings): number {
  return FILES_CLAMD_URL ? Math.min(maxSize, MAX_SCANNED_BYTES) : maxSize;
}

export function requireSize(size: number, maxSize: number, settings: UploadSettings): void {
  const limit = sizeLimit(maxSize, settings);
  if (size <= limit) return;
  const reason = limit < maxSize ? ', which is all that the malware scanner can check' : '';
  const detail = `The upload is larger than the limit of ${humanSize(limit)} (${limit} bytes)${reason}.`;
  throw new Problem('file_too_large', detail, { max_size: limit });
}

export function requireOpenToCustomers({ FILES_UPLOADERS }: UploadSettings): void {
  if (FILES_UPLOADERS === 'staff') throw new Problem('forbidden', "Only the shop's staff may upload files.");
}
