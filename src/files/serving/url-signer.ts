import { Injectable } from '@nestjs/common';
import { createHmac, timingSafeEqual } from 'node:crypto';
import { AppKey, Problem } from '../../platform/index.js';
import type { SignatureQuery } from '../files.dto.js';

export interface Signed {
  readonly fileId: string;
  /** The user on whose grant the signature rests, if it does. */
  readonly granteeId?: string;
}

/** A signature opens one file, in any rendition and by any route, until a given second. */
@Injectable()
export class UrlSigner {
  constructor(private readonly key: AppKey) {}

  queryFor(subject: Signed, expiresAt: Date): string {
    const expires = String(Math.floor(expiresAt.getTime() / 1000));
    return `expires=${expires}&signature=${this.sign(subject, expires)}`;
  }

  verify(fileId: string, { expires = '', signature = '' }: SignatureQuery): Signed {
    const subject = { fileId, granteeId: /^([\da-f-]{36})\./.exec(signature)?.[1] };
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.sign(subject, expires))];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
      const detail = 'The URL was changed after it was signed, or is for another file.';
      throw new Problem('signature_invalid', detail);
    }
    if (Number(expires) * 1000 <= Date.now()) {
      throw new Problem('signature_expired', 'The temporary URL has expired. Ask for a new one.');
    }
    return subject;
  }

  private sign({ fileId, granteeId }: Signed, expires: string): string {
    const prefix = granteeId ? `${granteeId}.` : '';
    return (
      prefix + createHmac('sha256', this.key.bytes).update(`${prefix}file:${fileId}:${expires}`).digest('hex')
    );
  }
}
