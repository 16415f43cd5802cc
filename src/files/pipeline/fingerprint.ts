import { createHash } from 'node:crypto';
import { type ContentType, sniff, SNIFFED_BYTES } from '../content/content-type.js';
import type { Bytes } from '../storage/storage.js';

/** Hashes and sniffs bytes as they pass. `judge` gets to refuse the type before the rest has arrived. */
export class Fingerprint {
  private readonly hash = createHash('sha256');
  private readonly head: Buffer[] = [];
  private headSize = 0;
  private content?: ContentType;

  constructor(
    private readonly extension: string | null,
    private readonly judge: (content: ContentType) => void,
  ) {}

  async *watch(bytes: Bytes): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      this.hash.update(chunk);
      if (!this.content) {
        this.head.push(chunk);
        this.headSize += chunk.length;
        if (this.headSize >= SNIFFED_BYTES) await this.identify();
      }
      yield chunk;
    }
    await this.identify();
  }

  /** Once, after the last byte. */
  async result(): Promise<ContentType & { checksum: string }> {
    const { type, extension } = await this.identify();
    return { type, extension, checksum: this.hash.digest('hex') };
  }

  private async identify(): Promise<ContentType> {
    if (this.content) return this.content;
    const head = Buffer.concat(this.head, Math.min(this.headSize, SNIFFED_BYTES));
    this.content = await sniff(head, this.extension);
    this.judge(this.content);
    return this.content;
  }
}

export async function checksumOf(bytes: Bytes): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}
