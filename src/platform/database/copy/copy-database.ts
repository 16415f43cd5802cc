import { StartError } from '../../config/start-error.js';
import type { ReportProgress } from '../../logging/report-progress.js';
import { errorCode, errorMessage } from '../../problems/causes.js';
import { type Schema, withConnection } from '../data-source.js';
import { requireMigrated } from '../migrate.js';
import { type CopyReport, loadSnapshot } from './load-snapshot.js';
import { withSnapshot } from './snapshot.js';

/** Copies a database as it stands at one instant into an empty one. */
export function copyDatabase(
  urls: { from: string; to: string },
  schema: Schema,
  report: ReportProgress,
): Promise<CopyReport> {
  return withConnection(urls.from, schema, async (source) => {
    await requireMigrated(source.dataSource, schema);
    return withSnapshot(source, schema, (snapshot) =>
      loadSnapshot(snapshot, urls.to, schema, { advice: 'Copy into a new database.', report }),
    ).catch(explainFailure);
  });
}

function explainFailure(error: unknown): never {
  // Connecting words its refusals for DATABASE_URL, which here is the side that works.
  if (error instanceof StartError) throw new StartError(error.message.replace('DATABASE_URL', '--to'));
  throw errorCode(error) ? new StartError(`Nothing was copied: ${errorMessage(error)}.`) : error;
}
