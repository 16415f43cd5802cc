import { Injectable } from '@nestjs/common';
import { isProblem, Problem } from '../../platform/index.js';
import { type ContentType, isRaster } from '../content/content-type.js';
import {
  type Dimensions,
  hasVariants,
  type ImageFile,
  MAX_PIXELS,
  requireDecodable,
  requireFewPixels,
} from '../content/images.js';
import { matchesAny } from '../content/type-patterns.js';
import { requireIntact } from '../decoding/decode.js';
import { ImageQueue } from '../decoding/image-queue.js';
import { UploadSettings } from '../files.settings.js';
import { Storage } from '../storage/storage.js';
import { requireClean } from './clamd.js';

/** A `picture` must be an image of the types and dimensions that the image route takes. */
export type Expected = 'anything' | 'picture';

/** The rules about what is in a file. */
@Injectable()
export class ContentInspector {
  constructor(
    private readonly storage: Storage,
    private readonly images: ImageQueue,
    private readonly settings: UploadSettings,
  ) {}

  requireType(content: ContentType, expected: Expected): void {
    const { FILES_ALLOWED_TYPES, FILES_IMAGE_TYPES } = this.settings;
    const lists = expected === 'picture' ? [FILES_IMAGE_TYPES, FILES_ALLOWED_TYPES] : [FILES_ALLOWED_TYPES];
    const allowed = lists.find((patterns) => !matchesAny(patterns, content));
    if (!allowed) return;
    const detail = `The file's content is ${content.type}, and only these types are allowed: ${allowed.join(', ')}.`;
    throw new Problem('file_type_not_allowed', detail, { detected_type: content.type, allowed });
  }

  /** It reads from storage, so that a slow uploader doesn't hold one of the scanner's few threads. */
  async scan(key: string): Promise<void> {
    const { FILES_CLAMD_URL, FILES_IDLE_TIMEOUT_SECONDS } = this.settings;
    if (!FILES_CLAMD_URL) return;
    await requireClean(FILES_CLAMD_URL, this.storage.read(key), FILES_IDLE_TIMEOUT_SECONDS * 1000);
  }

  /** Unless a picture is expected, an image that is damaged is a file like any other, with no dimensions. */
  async measure(key: string, type: string, expected: Expected): Promise<Dimensions | null> {
    if (expected === 'picture') requireDecodable(type);
    else if (!isRaster(type)) return null;
    const run = async (image: ImageFile): Promise<Dimensions> => {
      const { width, height, frames } = image;
      if (expected === 'picture') this.requirePicture(image);
      if (hasVariants(image)) await requireIntact(image, { animated: width * height * frames <= MAX_PIXELS });
      return { width, height };
    };
    return this.images.run({ key, type, run, client: 'uploads', isPatient: true }).catch((error: unknown) => {
      if (expected === 'anything' && isProblem(error, 'image_undecodable')) return null;
      throw error;
    });
  }

  private requirePicture({ width, height, frames }: ImageFile): void {
    const { FILES_IMAGE_MIN_SIDE: min, FILES_IMAGE_MAX_SIDE: max } = this.settings;
    if (Math.min(width, height) < min || Math.max(width, height) > max) {
      const detail = `The image is ${width}x${height} pixels, and each side must be from ${min} to ${max}.`;
      throw new Problem('image_dimensions_invalid', detail, { width, height }).at('file');
    }
    requireFewPixels({ width, height }, frames);
  }
}
