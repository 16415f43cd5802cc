import { SyncJob } from '../../calendars/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export async function run(options: OutputOptions): Promise<void> {
  const calendars = await withApplication((app) => app.get(SyncJob).syncAll());
  const failed = calendars.filter(({ error }) => error !== null).length;
  const lines = calendars.flatMap(({ name, product, added, removed, conflicts, error, warnings }) => [
    `${product}, ${name}: ${error ?? `${added} added, ${removed} removed, ${count(conflicts, 'conflict')}.`}`,
    ...warnings.map((warning) => `  ${warning}`),
  ]);
  const summary = `Synced ${calendars.length - failed} of ${count(calendars.length, 'calendar')}.`;
  print(options, { ok: failed === 0, calendars }, [...lines, summary].join('\n'));
  if (failed > 0) process.exitCode = 1;
}
