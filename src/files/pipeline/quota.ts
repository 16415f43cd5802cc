import { Injectable } from '@nestjs/common';
import { type Actor, Database, Problem, statement } from '../../platform/index.js';
import { humanSize } from '../content/human-size.js';
import { UploadSettings } from '../files.settings.js';

// One snapshot, so an upload that is just becoming a file counts exactly once.
const readUsage = statement<[userId: string, exceptKey: string], { used: number }>(`
  SELECT ((SELECT coalesce(sum(size), 0) FROM files WHERE owner_id = $1)
    + (SELECT coalesce(sum(reserved), 0) FROM pending_objects WHERE payer_id = $1 AND key <> $2)
    + (SELECT coalesce(sum(coalesce(size, received_bytes)), 0) FROM upload_sessions
       WHERE owner_id = $1 AND status IN ('receiving', 'assembling') AND expires_at > now()))::bigint AS used`);

const setReservation = statement<[key: string, userId: string, bytes: number]>(
  'UPDATE pending_objects SET payer_id = $2, reserved = $3 WHERE key = $1',
);

/** How much a customer may store, unfinished uploads included. Admins have no limit. */
@Injectable()
export class Quota {
  constructor(
    private readonly db: Database,
    private readonly settings: UploadSettings,
  ) {}

  /** Counts `bytes` for a pending key, and returns how large it could grow as things stand. */
  async reserve(key: string, payer: Actor, bytes: number): Promise<number> {
    const room = await this.db.transaction(async () => {
      const room = await this.lockRoom(payer, key);
      // The loser gives way under the same lock, so that parallel uploads can't all refuse each other.
      await this.db.query(setReservation, key, payer.id, bytes <= room ? bytes : 0);
      return room;
    });
    if (bytes > room) throw this.exceeded(room);
    return room;
  }

  /** Call it in the transaction that goes on to use the bytes. */
  async require(payer: Actor, bytes: number): Promise<void> {
    const room = await this.lockRoom(payer);
    if (bytes > room) throw this.exceeded(room);
  }

  private async lockRoom({ id }: Actor, exceptKey = ''): Promise<number> {
    await this.db.lock(`quota:${id}`);
    const { used } = await this.db.one(readUsage, id, exceptKey);
    return Math.max(0, this.settings.FILES_QUOTA_IN_BYTES - used);
  }

  private exceeded(available: number): Problem {
    const quota = this.settings.FILES_QUOTA_IN_BYTES;
    const detail =
      `The upload needs more than the ${humanSize(available)} left of your ${humanSize(quota)}. ` +
      'Delete files or cancel unfinished uploads.';
    return new Problem('quota_exceeded', detail, { quota, available });
  }
}
