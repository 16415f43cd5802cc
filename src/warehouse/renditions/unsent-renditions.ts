import { finished, type Writable } from 'node:stream';
import { type Content, rendererBusy } from '../../files/index.js';

/** New renditions are sent from memory, where clients that don't read them would pile them up. */
export class UnsentRenditions {
  private readonly contents = new Map<Writable, Content>();

  constructor(private readonly maxBytes: number) {}

  hold(content: Content, response: Writable): void {
    this.contents.set(response, content);
    finished(response, () => this.contents.delete(response));
  }

  requireRoom(): void {
    const bytes = [...new Set(this.contents.values())].reduce((sum, { size }) => sum + size, 0);
    if (bytes > this.maxBytes) throw rendererBusy();
  }
}
