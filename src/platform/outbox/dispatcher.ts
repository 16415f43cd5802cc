import { Logger } from '@nestjs/common';
import { InFlight } from '../jobs/in-flight.js';

/** The most messages that one server has under way to one destination. */
const AT_ONCE = 4;

interface Workers {
  count: number;
  /** Counts up with every wake, so that a worker can tell if one came while it was finding nothing. */
  wakes: number;
}

/** Takes a destination's next message, if it has one, and gives the work of sending it. */
type TakeNext = (destination: string) => Promise<(() => Promise<void>) | undefined>;

/** Gives each destination workers of its own, so a slow one holds up neither the job queue nor the others. */
export class Dispatcher {
  private readonly logger = new Logger(Dispatcher.name);
  private readonly workers = new Map<string, Workers>();
  private readonly running = new InFlight();
  private isStopping = false;

  constructor(private readonly takeNext: TakeNext) {}

  wake(destination: string): void {
    if (this.isStopping) return;
    const workers = this.workers.get(destination) ?? { count: 0, wakes: 0 };
    this.workers.set(destination, workers);
    workers.wakes++;
    if (workers.count < AT_ONCE) this.running.add(this.work(destination, workers));
  }

  /** Attempts that have begun are finished and recorded. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await this.running.settled();
  }

  private async work(destination: string, workers: Workers): Promise<void> {
    workers.count++;
    try {
      while (!this.isStopping) {
        const { wakes } = workers;
        const send = await this.takeNext(destination);
        if (send) {
          // There may be more behind it, which shouldn't wait for this one's answer.
          this.wake(destination);
          await send();
        } else if (workers.wakes === wakes) break;
      }
    } catch (err) {
      this.logger.error('Deliveries were interrupted, and the next sweep resumes them', { err, destination });
    }
    if (--workers.count === 0) this.workers.delete(destination);
  }
}
