import { Injectable } from '@nestjs/common';
import { createHmac, timingSafeEqual } from 'node:crypto';
import { AppKey, Problem } from '../../platform/index.js';
import type { SignatureQuery } from '../files.dto.js';

/** A signature opens one file, in any rendition and by any route, until a given second. */
@Injectable()
export class UrlSigner {
  constructor(private readonly key: AppKey) {}

  queryFor(fileId: string, expiresAt: Date): string {
    const expires = String(Math.floor(expiresAt.getTime() / 1000));
    return `expires=${expires}&signature=${this.sign(fileId, expires)}`;
  }

  verify(fileId: string, { expires = '', signature = '' }: SignatureQuery): void {
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.sign(fileId, expires))];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
      const detail = 'The URL was changed after it was signed, or is for another file.';
      throw new Problem('signature_invalid', detail);
    }
    if (Number(expires) * 1000 <= Date.now()) {
      throw new Problem('signature_expired', 'The temporary URL has expired. Ask for a new one.');
    }
  }

  private sign(fileId: string, expires: string): string {
    return createHmac('sha256', this.key.bytes).update(`file:${fileId}:${expires}`).digest('hex');
  }
}
