import { Problem } from '../../platform/index.js';

export interface Requester {
  readonly client: string;
  /** It waits however long the queue is. */
  readonly isPatient?: boolean;
}

/** Lets a few tasks run at a time, and a bounded number wait. Their clients take turns. */
export class FairSemaphore {
  /** The client whose turn is next comes first. */
  private readonly queues = new Map<string, (() => void)[]>();
  waiting = 0;

  constructor(
    private free: number,
    private readonly maxWaiting: number,
  ) {}

  async run<Result>(work: () => Promise<Result>, requester: Requester = { client: '' }): Promise<Result> {
    if (this.free > 0) this.free--;
    else await this.turnOf(requester);
    try {
      return await work();
    } finally {
      this.passOn();
    }
  }

  /** A full queue still takes those with less than their share of it, so that no one client shuts others out. */
  private turnOf({ client, isPatient }: Requester): Promise<void> {
    const queue = this.queues.get(client) ?? [];
    const hasShare = queue.length >= Math.floor(this.maxWaiting / this.queues.size);
    if (this.waiting >= this.maxWaiting && hasShare && !isPatient) throw rendererBusy();
    this.waiting++;
    this.queues.set(client, queue);
    return new Promise((start) => queue.push(start));
  }

  private passOn(): void {
    const [next] = this.queues;
    if (!next) {
      this.free++;
      return;
    }
    const [client, queue] = next;
    this.waiting--;
    queue.shift()?.();
    this.queues.delete(client);
    if (queue.length > 0) this.queues.set(client, queue);
  }
}

export function rendererBusy(): Problem {
  return new Problem('renderer_busy', 'Too many images are waiting to be resized. Try again shortly.');
}
