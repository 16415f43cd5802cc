import type { Lock, Locker } from '@tus/server';

interface Holder {
  readonly askToRelease: () => unknown;
  readonly released: Promise<void>;
}

/**
 * A client that resumes waits for its broken request to keep what had arrived, and so learns the right
 * offset at once. This holds in one process. Between instances, a stale offset gets a 409 and is asked again.
 */
export class UploadLocks implements Locker {
  private readonly holders = new Map<string, Holder>();

  newLock(id: string): Lock {
    let release: (() => void) | undefined;
    return {
      lock: async (_signal, askToRelease) => {
        for (let holder = this.holders.get(id); holder; holder = this.holders.get(id)) {
          holder.askToRelease();
          await holder.released;
        }
        this.holders.set(id, { askToRelease, released: new Promise((resolve) => (release = resolve)) });
      },
      unlock: () => {
        this.holders.delete(id);
        release?.();
        return Promise.resolve();
      },
    };
  }
}
