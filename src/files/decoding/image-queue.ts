import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { integerText, Metrics, settingsGroup } from '../../platform/index.js';
import { type ImageFile, readHeader } from '../content/images.js';
import { Storage } from '../storage/storage.js';
import { type SizeClass, sizeClassOf } from './size-classes.js';
import { type Requester, FairSemaphore } from './fair-semaphore.js';

const MAX_WAITING = 500;

export class ImageQueueSettings extends settingsGroup(
  z.object({
    // Each render takes one of Node's four worker threads, which file reads and password hashes need too.
    WAREHOUSE_MAX_RENDERS: integerText(1, 256).default(2),
  }),
) {}

export interface ImageTask<Result> extends Requester {
  readonly key: string;
  readonly type: string;
  /** The pixels that it encodes, weighted by what each costs. */
  readonly output?: (image: ImageFile) => number;
  readonly run: (image: ImageFile) => Promise<Result>;
}

/** Every image is decoded here, in a queue for its size. That bounds memory, and lets small ones overtake. */
@Injectable()
export class ImageQueue {
  private readonly small: FairSemaphore;
  private readonly medium = new FairSemaphore(1, MAX_WAITING);
  private readonly large = new FairSemaphore(1, MAX_WAITING);

  constructor(
    private readonly storage: Storage,
    settings: ImageQueueSettings,
    metrics: Metrics,
  ) {
    this.small = new FairSemaphore(settings.WAREHOUSE_MAX_RENDERS, MAX_WAITING);
    metrics.gauge(
      { name: 'image_waiters', help: 'Images that wait to be decoded', labelNames: ['size'] },
      () => (['small', 'medium', 'large'] as const).map((size) => ({ size, value: this[size].waiting })),
    );
  }

  /** Only its header tells an image's size class. One that changes queues is opened again, so none waits with a copy. */
  async run<Result>(task: ImageTask<Result>): Promise<Result> {
    const outcome = await this.small.run(
      () =>
        this.open(task, async (image): Promise<{ result: Result } | { sizeClass: SizeClass }> => {
          const sizeClass = sizeClassOf(image, task.output?.(image) ?? 0);
          return sizeClass === 'small' ? { result: await task.run(image) } : { sizeClass };
        }),
      task,
    );
    if ('result' in outcome) return outcome.result;
    const work = (): Promise<Result> => this.open(task, task.run);
    if (outcome.sizeClass === 'large') return this.large.run(work, task);
    // It borrows a small one's place, which leaves a worker thread free for everything else.
    return this.medium.run(() => this.small.run(work, { client: 'medium', isPatient: true }), task);
  }

  private open<Result>(
    { key, type }: ImageTask<unknown>,
    use: (image: ImageFile) => Promise<Result>,
  ): Promise<Result> {
    return this.storage.withFile(key, async (path) => use(await readHeader(path, type)));
  }
}
