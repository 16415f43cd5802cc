import { Injectable, Logger } from '@nestjs/common';
import { Database, Scheduler } from '../../platform/index.js';
import { StorageSettings } from '../files.settings.js';
import { Assembler } from './assembler.js';
import { findExpired, findUnattended } from './sessions.queries.js';
import { UploadSessions } from './upload-sessions.js';

/** Removes expired sessions, and finishes those whose assembly was cut short. */
@Injectable()
export class SessionSweepJob {
  private readonly logger = new Logger(SessionSweepJob.name);

  constructor(
    db: Database,
    sessions: UploadSessions,
    assembler: Assembler,
    scheduler: Scheduler,
    { FILES_SWEEP_CRON }: StorageSettings,
  ) {
    scheduler.add('remove-expired-uploads', FILES_SWEEP_CRON, async () => {
      for (const { id } of await db.query(findExpired)) await sessions.remove(id);
    });
    scheduler.add('resume-assemblies', FILES_SWEEP_CRON, async () => {
      for (const { id } of await db.query(findUnattended)) {
        await assembler.tryAssembling(id).catch((err: unknown) => {
          this.logger.warn('An upload could not be assembled yet', { err });
        });
      }
    });
  }
}
