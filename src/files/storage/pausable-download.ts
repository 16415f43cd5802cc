import { Readable } from 'node:stream';

/** No timeout is shorter than a second, so a connection is never lost to a pause shorter than this. */
const PAUSE_MS = 500;

/**
 * The body of a download, which its reader may pause for any time. Both ends give up a connection that is idle
 * for long, so one that breaks after a pause is opened again where it left off. Any other break is an error.
 */
export class PausableDownload extends Readable {
  private chunks: AsyncIterator<Buffer, undefined>;
  private offset = 0;
  private idleSince = performance.now();
  private wasPaused = false;

  constructor(
    private body: Readable,
    private readonly reopen: (offset: number) => Promise<Readable>,
    private readonly explain: (error: unknown) => Error,
  ) {
    super();
    this.chunks = chunksOf(body);
  }

  override _read(): void {
    this.wasPaused ||= this.offset > 0 && performance.now() - this.idleSince > PAUSE_MS;
    this.next().then(
      (chunk) => {
        this.offset += chunk?.length ?? 0;
        this.idleSince = performance.now();
        this.push(chunk ?? null);
      },
      (error: unknown) => this.destroy(this.explain(error)),
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.body.destroy();
    done(error);
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      if (!this.wasPaused || this.destroyed) throw error;
    }
    this.wasPaused = false;
    return this.takeUp(await this.reopen(this.offset));
  }

  private takeUp(body: Readable): Promise<Buffer | undefined> {
    this.body = body;
    this.chunks = chunksOf(body);
    if (this.destroyed) body.destroy();
    return this.next();
  }
}

function chunksOf(body: Readable): AsyncIterator<Buffer, undefined> {
  // It may break before anyone reads, and an unheard error ends the process. The reader still gets it.
  return body.on('error', () => undefined)[Symbol.asyncIterator]();
}
