import { Injectable } from '@nestjs/common';
import { PublicUrl } from '../../platform/index.js';
import type { StoredFile } from '../file.entity.js';
import { ServingSettings } from '../files.settings.js';
import { FileAccess } from './file-access.js';
import { type Signed, UrlSigner } from './url-signer.js';

/** The warehouse's `size` for each variant. */
export const VARIANT_SIZES = { thumbnail: '150x150', medium: '800xauto' } as const;

const TEMPORARY_SECONDS = 30 * 60;

@Injectable()
export class FileUrls {
  constructor(
    private readonly settings: ServingSettings,
    private readonly publicUrl: PublicUrl,
    private readonly access: FileAccess,
    private readonly signer: UrlSigner,
  ) {}

  /** Only what anyone may fetch points at the CDN, which needn't pass on tokens or signatures. */
  permanent(file: Pick<StoredFile, 'id' | 'visibility'>): string {
    const { WAREHOUSE_ENABLED, WAREHOUSE_PUBLIC_URL } = this.settings;
    const cdn = WAREHOUSE_ENABLED && this.access.isOpen(file) ? WAREHOUSE_PUBLIC_URL : undefined;
    return this.at(cdn ?? this.publicUrl.base, file.id);
  }

  temporary(subject: Signed, seconds = TEMPORARY_SECONDS): { url: string; expiresAt: Date } {
    const expiresAt = new Date((Math.ceil(Date.now() / 1000) + seconds) * 1000);
    const query = this.signer.queryFor(subject, expiresAt);
    return { url: `${this.at(this.publicUrl.base, subject.fileId)}?${query}`, expiresAt };
  }

  /** Without the warehouse nothing resizes, so every variant is the original. */
  variants(original: string): { thumbnail: string; medium: string; original: string } {
    if (!this.settings.WAREHOUSE_ENABLED) return { thumbnail: original, medium: original, original };
    const sized = `${original}${original.includes('?') ? '&' : '?'}size=`;
    return { thumbnail: sized + VARIANT_SIZES.thumbnail, medium: sized + VARIANT_SIZES.medium, original };
  }

  private at(base: string, id: string): string {
    const { WAREHOUSE_ENABLED, WAREHOUSE_PREFIX, FILES_ROUTE_PREFIX } = this.settings;
    return `${base}/${WAREHOUSE_ENABLED ? WAREHOUSE_PREFIX : FILES_ROUTE_PREFIX}/${id}`;
  }
}
